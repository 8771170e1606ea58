"
Each signal lets one wait through, sooner or later.
"
Class {
	#name : 'Semaphore',
	#superclass : 'ProcessList',
	#instVars : [ 'excessSignals' ],
	#category : 'Processes'
}

{ #category : 'instance creation' }
Semaphore class >> forMutualExclusion [
	^ self new signal; yourself
]

{ #category : 'initialization' }
Semaphore >> initialize [
	excessSignals := 0
]

{ #category : 'accessing' }
Semaphore >> excessSignals [
	^ excessSignals
]

{ #category : 'accessing' }
Semaphore >> isSignaled [
	^ excessSignals > 0
]

{ #category : 'communication' }
Semaphore >> signal [
	<primitive: 85>
	^ self primitiveFailed
]

{ #category : 'communication' }
Semaphore >> wait [
	<primitive: 86>
	^ self primitiveFailed
]

{ #category : 'communication' }
Semaphore >> signalAll [
	self size timesRepeat: [self signal]
]

{ #category : 'communication' }
Semaphore >> waitTimeoutMSecs: milliseconds [
	"Answer true if the time ran out first. If the alarm finds that the wait has not even begun, it looks again later."
	| process alarm timedOut |
	process := Processor activeProcess.
	timedOut := false.
	milliseconds <= 0 ifTrue: [^ self isSignaled ifTrue: [self wait. false] ifFalse: [true]].
	alarm := TimerAlarm do: [
		process suspendingList == self
			ifTrue: [timedOut := true. process suspend; resume]
			ifFalse: [alarm ringAfter: 1000]].
	[alarm ringAfter: milliseconds * 1000. self wait] ensure: [alarm cancel].
	^ timedOut
]

{ #category : 'communication' }
Semaphore >> waitTimeoutSeconds: seconds [
	^ self waitTimeoutMSecs: seconds * 1000
]

{ #category : 'communication' }
Semaphore >> critical: aBlock [
	"A process that is cut short before it enters may have been given the signal already, or may still be waiting for
	it."
	| hasEntered |
	hasEntered := false.
	^ [self wait. hasEntered := true. aBlock value]
		ensure: [(hasEntered or: [(Processor activeProcess hasAbandoned: self) not]) ifTrue: [self signal]]
]
