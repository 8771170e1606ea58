"
Something costly that several tests share. It is set up when the first of them asks for it, and torn down when their
suite ends.
"
Class {
	#name : 'TestResource',
	#superclass : 'Object',
	#classInstVars : [ 'current' ],
	#category : 'SUnit'
}

{ #category : 'accessing' }
TestResource class >> current [
	^ current ifNil: [current := self new setUp; yourself]
]

{ #category : 'accessing' }
TestResource class >> reset [
	[current ifNotNil: [current tearDown]] ensure: [current := nil]
]

{ #category : 'running' }
TestResource >> setUp [
	"Runs once, before the first test that needs me."
]

{ #category : 'running' }
TestResource >> tearDown [
	"Runs once, after the last."
]
