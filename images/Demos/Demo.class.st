"
A ray tracer that draws three balls on a chequered floor, in characters. It is ordinary Smalltalk: small objects,
floats, blocks and polymorphic sends.

	Demo run displayNl
"
Class {
	#name : 'Demo',
	#superclass : 'Object',
	#instVars : [ 'shapes', 'eye', 'sun' ],
	#category : 'Demos'
}

{ #category : 'running' }
Demo class >> run [
	^ self run: 72
]

{ #category : 'running' }
Demo class >> run: columns [
	^ self new render: columns @ (columns // 3)
]

{ #category : 'initialization' }
Demo >> initialize [
	shapes := OrderedCollection with: TracedFloor new.
	#((0.0 1.0 4.0) (-2.1 0.65 3.4) (1.9 0.5 2.8)) do: [:each |
		shapes add: (TracedBall center: (Vector3 x: each first y: each second z: each third) radius: each second)].
	eye := Vector3 x: 0.0 y: 1.3 z: -1.0.
	sun := (Vector3 x: -0.6 y: 0.8 z: -0.6) normalized
]

{ #category : 'rendering' }
Demo >> render: extent [
	| ramp |
	ramp := ' .:-=+*#%@'.
	^ String streamContents: [:picture |
		(0 to: extent y - 1)
			do: [:row |
				0 to: extent x - 1 do: [:column |
					picture nextPut: (ramp atPin: ((self brightnessOf: column @ row in: extent) * ramp size) floor + 1)]]
			separatedBy: [picture lf]]
]

{ #category : 'private' }
Demo >> brightnessOf: cell in: extent [
	"The average over a grid of rays."
	| side sum |
	side := 4.
	sum := 0.0.
	0 to: side * side - 1 do: [:sample |
		| across down |
		across := (cell x + ((sample \\ side) asFloat / side)) / extent x - 0.5.
		down := (cell y + ((sample // side) asFloat / side)) / extent y - 0.4.
		sum := sum + (self traceFrom: eye along: (Vector3 x: across * 1.35 y: down * -0.85 z: 1.0) normalized bounces: 3)].
	^ sum / side squared
]

{ #category : 'private' }
Demo >> traceFrom: origin along: direction bounces: bounces [
	| nearest distance |
	shapes do: [:shape |
		(shape distanceFrom: origin along: direction) ifNotNil: [:each |
			(nearest isNil or: [each < distance]) ifTrue: [nearest := shape. distance := each]]].
	nearest ifNil: [^ 0.0].
	^ (self shade: nearest at: origin + (direction * (distance - 0.0001)) along: direction bounces: bounces)
		/ (1.0 + (distance squared / 250.0))
]

{ #category : 'private' }
Demo >> shade: shape at: point along: direction bounces: bounces [
	| normal light own |
	normal := shape normalAt: point.
	light := (shapes anySatisfy: [:each | (each distanceFrom: point along: sun) notNil])
		ifTrue: [0.15]
		ifFalse: [0.15 + ((normal dot: sun) max: 0.0)].
	own := (shape brightnessAt: point) * light.
	bounces = 0 ifTrue: [^ own].
	^ own + (shape reflectivity * (self traceFrom: point along: (direction reflectedAbout: normal) bounces: bounces - 1))
]
