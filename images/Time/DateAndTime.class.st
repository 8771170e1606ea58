"
A moment, with the offset from UTC in which it is told. It prints as in ISO 8601.
"
Class {
	#name : 'DateAndTime',
	#superclass : 'Magnitude',
	#instVars : [ 'utcMicroseconds', 'offset' ],
	#category : 'Time'
}

{ #category : 'instance creation' }
DateAndTime class >> now [
	^ self utcMicroseconds: Time microsecondClockValue offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> utcMicroseconds: count offset: aDuration [
	^ self basicNew setMicroseconds: count offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> fromUnixTime: seconds [
	^ self utcMicroseconds: (seconds + self unixEpoch) * 1000000 offset: Duration zero
]

{ #category : 'instance creation' }
DateAndTime class >> date: aDate time: aTime [
	^ self date: aDate time: aTime offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> date: aDate time: aTime offset: aDuration [
	^ self utcMicroseconds: (aDate dayNumber days + aTime asDuration - aDuration) asMicroseconds offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day [
	^ self year: year month: month day: day hour: 0 minute: 0 second: 0
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute second: second [
	^ self year: year month: month day: day hour: hour minute: minute second: second offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute second: second offset: aDuration [
	^ self
		date: (Date year: year month: month day: day)
		time: (Time hour: hour minute: minute second: second)
		offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> fromString: aString [
	| stream date time sign |
	stream := aString readStream.
	date := (stream upTo: $T) asDate.
	stream atEnd ifTrue: [^ date asDateAndTime].
	time := (stream nextWhile: [:each | ('Z+-' includes: each) not]) asTime.
	sign := stream next ifNil: [^ self date: date time: time].
	sign == $Z ifTrue: [^ self date: date time: time offset: Duration zero].
	^ self date: date time: time offset: stream upToEnd asTime asDuration * (sign == $- ifTrue: [-1] ifFalse: [1])
]

{ #category : 'constants' }
DateAndTime class >> localOffset [
	^ (Time localMicrosecondClock - Time microsecondClockValue / 60000000) rounded minutes
]

{ #category : 'constants' }
DateAndTime class >> unixEpoch [
	"In seconds since the start of 1901."
	^ 2177452800
]

{ #category : 'accessing' }
DateAndTime >> offset [
	^ offset
]

{ #category : 'accessing' }
DateAndTime >> year [
	^ self asDate year
]

{ #category : 'accessing' }
DateAndTime >> month [
	^ self asDate monthIndex
]

{ #category : 'accessing' }
DateAndTime >> monthName [
	^ self asDate monthName
]

{ #category : 'accessing' }
DateAndTime >> dayOfMonth [
	^ self asDate dayOfMonth
]

{ #category : 'accessing' }
DateAndTime >> dayOfWeek [
	^ self asDate dayOfWeek
]

{ #category : 'accessing' }
DateAndTime >> dayOfYear [
	^ self asDate dayOfYear
]

{ #category : 'accessing' }
DateAndTime >> hour [
	^ self asTime hour
]

{ #category : 'accessing' }
DateAndTime >> minute [
	^ self asTime minute
]

{ #category : 'accessing' }
DateAndTime >> second [
	^ self asTime second
]

{ #category : 'accessing' }
DateAndTime >> utcMicroseconds [
	^ utcMicroseconds
]

{ #category : 'arithmetic' }
DateAndTime >> + aDuration [
	^ DateAndTime utcMicroseconds: utcMicroseconds + aDuration asMicroseconds offset: offset
]

{ #category : 'arithmetic' }
DateAndTime >> - operand [
	^ operand class == Duration
		ifTrue: [self + operand negated]
		ifFalse: [(utcMicroseconds - operand utcMicroseconds) microseconds]
]

{ #category : 'comparing' }
DateAndTime >> < aDateAndTime [
	^ utcMicroseconds < aDateAndTime utcMicroseconds
]

{ #category : 'comparing' }
DateAndTime >> = anObject [
	^ self class == anObject class and: [utcMicroseconds = anObject utcMicroseconds]
]

{ #category : 'comparing' }
DateAndTime >> hash [
	^ utcMicroseconds hash
]

{ #category : 'converting' }
DateAndTime >> asDate [
	^ Date fromDays: utcMicroseconds + offset asMicroseconds // 86400000000
]

{ #category : 'converting' }
DateAndTime >> asTime [
	^ Time fromMicroseconds: utcMicroseconds + offset asMicroseconds
]

{ #category : 'converting' }
DateAndTime >> asDateAndTime [
	^ self
]

{ #category : 'converting' }
DateAndTime >> asUTC [
	^ DateAndTime utcMicroseconds: utcMicroseconds offset: Duration zero
]

{ #category : 'converting' }
DateAndTime >> asUnixTime [
	^ utcMicroseconds // 1000000 - DateAndTime unixEpoch
]

{ #category : 'printing' }
DateAndTime >> printOn: aStream [
	aStream
		nextPutAll: self asDate yyyymmdd; nextPut: $T; print: self asTime;
		nextPut: (offset negative ifTrue: [$-] ifFalse: [$+]);
		nextPutAll: ((Time fromSeconds: offset abs asSeconds) printString first: 5)
]

{ #category : 'private' }
DateAndTime >> setMicroseconds: count offset: aDuration [
	utcMicroseconds := count.
	offset := aDuration
]
