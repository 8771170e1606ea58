"
A shiny ball, for the ray tracer.
"
Class {
	#name : 'TracedBall',
	#superclass : 'Object',
	#instVars : [ 'center', 'radius' ],
	#category : 'Demos'
}

{ #category : 'instance creation' }
TracedBall class >> center: aVector radius: aFloat [
	^ self new setCenter: aVector radius: aFloat
]

{ #category : 'tracing' }
TracedBall >> distanceFrom: origin along: direction [
	"Nil if the ray misses me."
	| toCenter nearest halfChordSquared |
	toCenter := center - origin.
	nearest := toCenter dot: direction.
	halfChordSquared := radius squared + nearest squared - (toCenter dot: toCenter).
	^ (nearest > 0.0 and: [halfChordSquared > 0.0]) ifTrue: [nearest - halfChordSquared sqrt]
]

{ #category : 'tracing' }
TracedBall >> normalAt: point [
	^ (point - center) normalized
]

{ #category : 'tracing' }
TracedBall >> brightnessAt: point [
	^ 0.95
]

{ #category : 'tracing' }
TracedBall >> reflectivity [
	^ 0.25
]

{ #category : 'private' }
TracedBall >> setCenter: aVector radius: aFloat [
	center := aVector.
	radius := aFloat
]
