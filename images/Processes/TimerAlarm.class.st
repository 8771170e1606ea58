"
A block that the timer process evaluates at a certain time. It must be brief, and must not wait.

The VM has one timer. The timer process, which starts when it is first needed, keeps the pending alarms in order and
sets that timer for the earliest. Other processes hand it new alarms through the list Requests, which they change
without sending a message, and so without being preempted.
"
Class {
	#name : 'TimerAlarm',
	#superclass : 'Object',
	#instVars : [ 'dueTime', 'action', 'next' ],
	#classVars : [ 'Requests', 'Pending', 'Bell' ],
	#category : 'Processes'
}

{ #category : 'instance creation' }
TimerAlarm class >> do: aBlock [
	^ self new setAction: aBlock
]

{ #category : 'timer process' }
TimerAlarm class >> wake [
	Bell ifNotNil: [Bell signal]
]

{ #category : 'private' }
TimerAlarm class >> start [
	Bell := Semaphore new.
	Pending := SortedCollection sortBlock: [:a :b | a dueTime <= b dueTime].
	[[Bell wait. self serve] repeat] forkAt: Processor timingPriority named: 'timer'
]

{ #category : 'private' }
TimerAlarm class >> serve [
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
TimerAlarm class >> signal: aSemaphore atMicroseconds: time [
	<primitive: 242>
	^ self primitiveFailed
]

{ #category : 'accessing' }
TimerAlarm >> dueTime [
	^ dueTime
]

{ #category : 'accessing' }
TimerAlarm >> isCancelled [
	^ action isNil
]

{ #category : 'scheduling' }
TimerAlarm >> ringAfter: microseconds [
	Bell ifNil: [self class start].
	dueTime := Time microsecondClockValue + (microseconds ceiling max: 0).
	next := Requests.
	Requests := self.
	Bell signal
]

{ #category : 'scheduling' }
TimerAlarm >> cancel [
	action := nil.
	self class wake
]

{ #category : 'private' }
TimerAlarm >> setAction: aBlock [
	action := aBlock
]

{ #category : 'private' }
TimerAlarm >> next [
	^ next
]

{ #category : 'private' }
TimerAlarm >> ring [
	next := nil.
	action value
]
