"
A thread of control. The VM knows the order of my first variables; a host may make a Process that has only those.

A process runs until it waits or one of higher priority becomes ready. Processes of one priority take turns only when
they yield.
"
Class {
	#name : 'Process',
	#superclass : 'Link',
	#instVars : [ 'suspendedContext', 'priority', 'myList', 'name', 'isTerminated', 'abandonedList', 'locals' ],
	#category : 'Processes'
}

{ #category : 'instance creation' }
Process class >> for: aBlock priority: anInteger [
	^ self new setBlock: aBlock; priority: anInteger
]

{ #category : 'accessing' }
Process >> name [
	^ name ifNil: [self identityHash printString]
]

{ #category : 'accessing' }
Process >> name: aString [
	name := aString
]

{ #category : 'accessing' }
Process >> priority [
	^ priority
]

{ #category : 'accessing' }
Process >> priority: anInteger [
	(anInteger isInteger and: [anInteger between: 1 and: Processor highestPriority])
		ifFalse: [^ self error: anInteger briefString , ' is not a priority'].
	self isReady
		ifTrue: [self suspend. priority := anInteger. self resume]
		ifFalse: [priority := anInteger].
	self isActiveProcess ifTrue: [Processor yieldToHigherPriorities]
]

{ #category : 'accessing' }
Process >> suspendedContext [
	^ suspendedContext
]

{ #category : 'accessing' }
Process >> suspendingList [
	^ myList
]

{ #category : 'accessing' }
Process >> locals [
	"The values of my process-specific variables."
	^ locals ifNil: [locals := IdentityDictionary new]
]

{ #category : 'testing' }
Process >> isActiveProcess [
	^ self == Processor activeProcess
]

{ #category : 'testing' }
Process >> isTerminated [
	^ isTerminated == true
]

{ #category : 'testing' }
Process >> isReady [
	^ myList class == ProcessList and: [self isActiveProcess not]
]

{ #category : 'testing' }
Process >> isBlocked [
	^ myList class == Semaphore and: [self isActiveProcess not]
]

{ #category : 'testing' }
Process >> isSuspended [
	^ myList isNil and: [self isActiveProcess not and: [self isTerminated not]]
]

{ #category : 'changing state' }
Process >> resume [
	self isTerminated ifTrue: [^ self error: 'this process has ended'].
	self isSuspended ifTrue: [self primitiveResume]
]

{ #category : 'changing state' }
Process >> suspend [
	"Answer the list that I was on, if any."
	<primitive: 88>
	^ nil
]

{ #category : 'changing state' }
Process >> terminate [
	"End me, after running my pending unwind blocks. They run in me, and the sender waits for them."
	| done |
	self isTerminated ifTrue: [^ self].
	self isActiveProcess ifTrue: [^ self unwindAndEnd: thisContext].
	done := Semaphore new.
	abandonedList := self suspend.
	priority := priority max: Processor activePriority.
	self push: #terminateThenSignal: with: done; primitiveResume.
	done wait
]

{ #category : 'changing state' }
Process >> interruptWith: aBlock [
	"Make me evaluate aBlock where I stand, and then go on with what I was doing."
	| list |
	self isActiveProcess ifTrue: [^ aBlock value].
	self isTerminated ifTrue: [^ self].
	list := self suspend.
	self push: #serve: with: {aBlock. list. suspendedContext}.
	list ifNotNil: [self primitiveResume]
]

{ #category : 'changing state' }
Process >> signalException: anException [
	self interruptWith: [anException signal]
]

{ #category : 'copying' }
Process >> shallowCopy [
	^ self
]

{ #category : 'printing' }
Process >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: self name; nextPutAll: ' at '; print: priority; nextPut: $)
]

{ #category : 'private' }
Process >> setBlock: aBlock [
	self push: #run: with: aBlock
]

{ #category : 'private' }
Process >> push: selector with: argument [
	suspendedContext := Context sender: suspendedContext receiver: self method: Process >> selector arguments: {argument}
]

{ #category : 'private' }
Process >> run: aBlock [
	aBlock value.
	self end
]

{ #category : 'private' }
Process >> end [
	isTerminated := true.
	[self suspend] repeat
]

{ #category : 'private' }
Process >> unwindAndEnd: aContext [
	"An unwind block that jumps out must not bring me back to life."
	| context |
	context := aContext.
	[(context := context nextUnwindContextBefore: nil) isNil] whileFalse: [
		[context runUnwindBlock] ifCurtailed: [self unwindAndEnd: context]].
	locals ifNotNil: [(locals removeKey: #terminators ifAbsent: [#()]) do: [:each | self release: each]].
	thisContext terminateTo: nil.
	self end
]

{ #category : 'private' }
Process >> terminateThenSignal: aSemaphore [
	self locals at: #terminators put: ((self locals at: #terminators ifAbsent: [#()]) copyWith: aSemaphore).
	self terminate
]

{ #category : 'private' }
Process >> release: aSemaphore [
	"At the highest priority, so that I am gone before whoever waits for that goes on."
	priority := Processor highestPriority.
	aSemaphore signal
]

{ #category : 'private' }
Process >> serve: interruption [
	"Returning would push a value that the interrupted context does not expect, so another process puts it back."
	| list |
	list := abandonedList := interruption second.
	interruption first value.
	list class == Semaphore ifTrue: [list wait].
	abandonedList := nil.
	[suspendedContext := interruption third. self primitiveResume] forkAt: priority.
	self suspend
]

{ #category : 'private' }
Process >> hasAbandoned: aSemaphore [
	"Whether I was waiting on aSemaphore when I was last interrupted or terminated."
	^ abandonedList == aSemaphore
]

{ #category : 'private' }
Process >> primitiveResume [
	<primitive: 87>
	^ self primitiveFailed
]
