"
A block that the timer process evaluates at a certain time. It must be brief, and must not wait.

The VM has one timer. The timer process, which starts when it is first needed, keeps the pending alarms in order and sets that timer for the earliest. Other processes hand it new alarms through the list Requests, which they change without sending a message, and so without being preempted.
"
Class {
	#name : 'Alarm',
	#superclass : 'Object',
	#instVars : [ 'dueTime', 'action', 'next' ],
	#classVars : [ 'Requests', 'Pending', 'Bell' ],
	#category : 'Processes'
}

{ #category : 'instance creation' }
Alarm class >> after: microseconds do: aBlock [
	^ self new setAction: aBlock; repeatAfter: microseconds
]

{ #category : 'timer process' }
Alarm class >> wake [
	Bell ifNotNil: [Bell signal]
]

{ #category : 'private' }
Alarm class >> start [
	Bell := Semaphore new.
	Pending := SortedCollection sortBlock: [:a :b | a dueTime <= b dueTime].
	[[Bell wait. self serve] repeat] forkAt: Processor timingPriority named: 'timer'
]

{ #category : 'private' }
Alarm class >> serve [
	| fresh |
	fresh := OrderedCollection new.
	[Requests isNil] whileFalse: [
		fresh addFirst: Requests.
		Requests := Requests next].
	fresh do: [:each | Pending add: each].
	[Pending notEmpty and: [Pending first isCancelled or: [Pending first dueTime <= Time microsecondClockValue]]]
		whileTrue: [Pending removeFirst ring].
	Pending isEmpty
		ifTrue: [self signal: nil atMicroseconds: 0]
		ifFalse: [self signal: Bell atMicroseconds: Pending first dueTime]
]

{ #category : 'private' }
Alarm class >> signal: aSemaphore atMicroseconds: time [
	<primitive: 242>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Alarm >> dueTime [
	^ dueTime
]

{ #category : 'accessing' }
Alarm >> isCancelled [
	^ action isNil
]

{ #category : 'scheduling' }
Alarm >> repeatAfter: microseconds [
	Bell ifNil: [self class start].
	dueTime := Time microsecondClockValue + (microseconds ceiling max: 0).
	next := Requests.
	Requests := self.
	Bell signal
]

{ #category : 'scheduling' }
Alarm >> cancel [
	action := nil.
	Bell signal
]

{ #category : 'private' }
Alarm >> setAction: aBlock [
	action := aBlock
]

{ #category : 'private' }
Alarm >> next [
	^ next
]

{ #category : 'private' }
Alarm >> ring [
	next := nil.
	action value
]
