"
A length of time for which a process can sleep.

	(Delay forMilliseconds: 100) wait
"
Class {
	#name : 'Delay',
	#superclass : 'Object',
	#instVars : [ 'microseconds' ],
	#category : 'Processes'
}

{ #category : 'instance creation' }
Delay class >> forMilliseconds: aNumber [
	^ self new setMicroseconds: aNumber * 1000
]

{ #category : 'instance creation' }
Delay class >> forSeconds: aNumber [
	^ self forMilliseconds: aNumber * 1000
]

{ #category : 'instance creation' }
Delay class >> forDuration: aDuration [
	^ self new setMicroseconds: aDuration asMicroseconds
]

{ #category : 'system start-up' }
Delay class >> startUp [
	TimerAlarm wake
]

{ #category : 'accessing' }
Delay >> delayDuration [
	"In milliseconds."
	^ microseconds / 1000
]

{ #category : 'accessing' }
Delay >> asDelay [
	^ self
]

{ #category : 'waiting' }
Delay >> wait [
	| over alarm |
	over := Semaphore new.
	alarm := TimerAlarm do: [over signal].
	[alarm ringAfter: microseconds. over wait] ifCurtailed: [alarm cancel]
]

{ #category : 'private' }
Delay >> setMicroseconds: aNumber [
	microseconds := aNumber
]
