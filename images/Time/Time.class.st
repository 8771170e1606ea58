"
A time of day. The class side also has the clocks.
"
Class {
	#name : 'Time',
	#superclass : 'Magnitude',
	#instVars : [ 'microseconds' ],
	#category : 'Time'
}

{ #category : 'instance creation' }
Time class >> now [
	^ DateAndTime now asTime
]

{ #category : 'instance creation' }
Time class >> fromMicroseconds: count [
	^ self basicNew setMicroseconds: count \\ 86400000000
]

{ #category : 'instance creation' }
Time class >> fromSeconds: count [
	^ self fromMicroseconds: (count * 1000000) rounded
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second [
	^ self fromSeconds: hour * 60 + minute * 60 + second
]

{ #category : 'instance creation' }
Time class >> midnight [
	^ self fromSeconds: 0
]

{ #category : 'instance creation' }
Time class >> noon [
	^ self hour: 12 minute: 0 second: 0
]

{ #category : 'instance creation' }
Time class >> fromString: aString [
	"14:30 or 14:30:15.5"
	| parts |
	parts := (aString substrings: ':') collect: [:each | each asNumber].
	(parts size between: 2 and: 3) ifFalse: [^ self error: aString briefString , ' is not a time like 14:30:15'].
	^ self hour: parts first minute: parts second second: (parts at: 3 ifAbsent: [0])
]

{ #category : 'clocks' }
Time class >> microsecondClockValue [
	"Since the start of 1901, in UTC."
	<primitive: 240>
	^ self primitiveFailed
]

{ #category : 'clocks' }
Time class >> utcMicrosecondClock [
	^ self microsecondClockValue
]

{ #category : 'clocks' }
Time class >> primUTCMicrosecondsClock [
	^ self microsecondClockValue
]

{ #category : 'clocks' }
Time class >> localMicrosecondClock [
	<primitive: 241>
	^ self primitiveFailed
]

{ #category : 'clocks' }
Time class >> millisecondClockValue [
	^ self microsecondClockValue // 1000
]

{ #category : 'clocks' }
Time class >> millisecondClock [
	^ self millisecondClockValue
]

{ #category : 'clocks' }
Time class >> totalSeconds [
	^ self localMicrosecondClock // 1000000
]

{ #category : 'clocks' }
Time class >> microsecondsToRun: aBlock [
	| start |
	start := self microsecondClockValue.
	aBlock value.
	^ self microsecondClockValue - start
]

{ #category : 'clocks' }
Time class >> millisecondsToRun: aBlock [
	^ (self microsecondsToRun: aBlock) // 1000
]

{ #category : 'accessing' }
Time >> hour [
	^ self asSeconds // 3600
]

{ #category : 'accessing' }
Time >> minute [
	^ self asSeconds // 60 \\ 60
]

{ #category : 'accessing' }
Time >> second [
	^ self asSeconds \\ 60
]

{ #category : 'accessing' }
Time >> hours [
	^ self hour
]

{ #category : 'accessing' }
Time >> minutes [
	^ self minute
]

{ #category : 'accessing' }
Time >> seconds [
	^ self second
]

{ #category : 'arithmetic' }
Time >> addSeconds: count [
	^ self + count seconds
]

{ #category : 'arithmetic' }
Time >> addTime: aTime [
	^ self + aTime
]

{ #category : 'arithmetic' }
Time >> subtractTime: aTime [
	^ Time fromMicroseconds: microseconds - aTime asMicroseconds
]

{ #category : 'arithmetic' }
Time >> + aDuration [
	^ Time fromMicroseconds: microseconds + aDuration asMicroseconds
]

{ #category : 'comparing' }
Time >> < aTime [
	^ microseconds < aTime asMicroseconds
]

{ #category : 'comparing' }
Time >> = anObject [
	^ self class == anObject class and: [microseconds = anObject asMicroseconds]
]

{ #category : 'comparing' }
Time >> hash [
	^ microseconds hash
]

{ #category : 'converting' }
Time >> asMicroseconds [
	^ microseconds
]

{ #category : 'converting' }
Time >> asSeconds [
	^ microseconds // 1000000
]

{ #category : 'converting' }
Time >> asDuration [
	^ microseconds microseconds
]

{ #category : 'converting' }
Time >> asTime [
	^ self
]

{ #category : 'printing' }
Time >> printOn: aStream [
	aStream nextPutAll: (':' join: ({self hour. self minute. self second} collect: [:each | each printStringPadded: 2])).
	microseconds \\ 1000000 = 0 ifTrue: [^ self].
	aStream nextPut: $.; nextPutAll: ((microseconds \\ 1000000 printStringPadded: 6) trimRight: [:each | each == $0])
]

{ #category : 'private' }
Time >> setMicroseconds: anInteger [
	microseconds := anInteger
]
