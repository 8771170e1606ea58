"
A lock that the process holding it may take again.
"
Class {
	#name : 'Mutex',
	#superclass : 'Object',
	#instVars : [ 'semaphore', 'owner' ],
	#category : 'Processes'
}

{ #category : 'initialization' }
Mutex >> initialize [
	semaphore := Semaphore forMutualExclusion
]

{ #category : 'locking' }
Mutex >> critical: aBlock [
	owner == Processor activeProcess ifTrue: [^ aBlock value].
	^ semaphore critical: [[owner := Processor activeProcess. aBlock value] ensure: [owner := nil]]
]

{ #category : 'testing' }
Mutex >> isOwned [
	^ owner notNil
]
