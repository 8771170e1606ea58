"
When the VM runs short of memory, I make the process that was running signal OutOfMemory. That is how runaway
recursion ends too, since contexts are objects like any other.
"
Class {
	#name : 'LowSpaceWatcher',
	#superclass : 'Object',
	#classVars : [ 'Alert' ],
	#category : 'System'
}

{ #category : 'system start-up' }
LowSpaceWatcher class >> startUp [
	Alert ifNil: [
		Alert := Semaphore new.
		[[self watch] repeat] forkAt: Processor timingPriority - 1 named: 'low space'].
	self arm
]

{ #category : 'private' }
LowSpaceWatcher class >> watch [
	| culprit |
	Alert wait.
	culprit := Smalltalk specialObjectsArray at: self culpritIndex.
	Smalltalk specialObjectsArray at: self culpritIndex put: nil.
	culprit isNil ifTrue: [^ self arm].
	culprit interruptWith: [[OutOfMemory signal] ensure: [self arm]]
]

{ #category : 'private' }
LowSpaceWatcher class >> arm [
	self signal: Alert; signalAtBytesLeft: 1000000
]

{ #category : 'private' }
LowSpaceWatcher class >> culpritIndex [
	^ 23
]

{ #category : 'private' }
LowSpaceWatcher class >> signal: aSemaphore [
	<primitive: 124>
	^ self primitiveFailed
]

{ #category : 'private' }
LowSpaceWatcher class >> signalAtBytesLeft: count [
	<primitive: 125>
	^ self primitiveFailed
]
