"
A chequered floor at height zero, for the ray tracer.
"
Class {
	#name : 'TracedFloor',
	#superclass : 'Object',
	#category : 'Demos'
}

{ #category : 'tracing' }
TracedFloor >> distanceFrom: origin along: direction [
	^ direction y < -0.001 ifTrue: [origin y negated / direction y]
]

{ #category : 'tracing' }
TracedFloor >> normalAt: point [
	^ Vector3 x: 0.0 y: 1.0 z: 0.0
]

{ #category : 'tracing' }
TracedFloor >> brightnessAt: point [
	^ ((point x * 0.7) floor + (point z * 0.7) floor) even ifTrue: [0.55] ifFalse: [0.12]
]

{ #category : 'tracing' }
TracedFloor >> reflectivity [
	^ 0.1
]
