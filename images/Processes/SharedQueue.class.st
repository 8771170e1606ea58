"
A queue between processes. Taking from an empty one waits.
"
Class {
	#name : 'SharedQueue',
	#superclass : 'Object',
	#instVars : [ 'items', 'available', 'lock' ],
	#category : 'Processes'
}

{ #category : 'initialization' }
SharedQueue >> initialize [
	items := OrderedCollection new.
	available := Semaphore new.
	lock := Semaphore forMutualExclusion
]

{ #category : 'accessing' }
SharedQueue >> nextPut: anObject [
	lock critical: [items addLast: anObject].
	available signal.
	^ anObject
]

{ #category : 'accessing' }
SharedQueue >> next [
	available wait.
	^ lock critical: [items removeFirst]
]

{ #category : 'accessing' }
SharedQueue >> nextOrNil [
	^ available isSignaled ifTrue: [self next]
]

{ #category : 'accessing' }
SharedQueue >> peek [
	^ lock critical: [items at: 1 ifAbsent: [nil]]
]

{ #category : 'accessing' }
SharedQueue >> size [
	^ items size
]

{ #category : 'testing' }
SharedQueue >> isEmpty [
	^ items isEmpty
]

{ #category : 'testing' }
SharedQueue >> notEmpty [
	^ items notEmpty
]
