"
A length of time, to the microsecond, such as 90 minutes. It prints as days:hours:minutes:seconds.
"
Class {
	#name : 'Duration',
	#superclass : 'Magnitude',
	#instVars : [ 'microseconds' ],
	#category : 'Time'
}

{ #category : 'instance creation' }
Duration class >> microseconds: aNumber [
	^ self basicNew setMicroseconds: aNumber rounded
]

{ #category : 'instance creation' }
Duration class >> milliseconds: aNumber [
	^ self microseconds: aNumber * 1000
]

{ #category : 'instance creation' }
Duration class >> milliSeconds: aNumber [
	^ self milliseconds: aNumber
]

{ #category : 'instance creation' }
Duration class >> seconds: aNumber [
	^ self microseconds: aNumber * 1000000
]

{ #category : 'instance creation' }
Duration class >> minutes: aNumber [
	^ self seconds: aNumber * 60
]

{ #category : 'instance creation' }
Duration class >> hours: aNumber [
	^ self minutes: aNumber * 60
]

{ #category : 'instance creation' }
Duration class >> days: aNumber [
	^ self hours: aNumber * 24
]

{ #category : 'instance creation' }
Duration class >> days: days hours: hours minutes: minutes seconds: seconds [
	^ days days + hours hours + minutes minutes + seconds seconds
]

{ #category : 'instance creation' }
Duration class >> zero [
	^ self microseconds: 0
]

{ #category : 'accessing' }
Duration >> days [
	^ self asSeconds quo: 86400
]

{ #category : 'accessing' }
Duration >> hours [
	^ (self asSeconds quo: 3600) rem: 24
]

{ #category : 'accessing' }
Duration >> minutes [
	^ (self asSeconds quo: 60) rem: 60
]

{ #category : 'accessing' }
Duration >> seconds [
	^ self asSeconds rem: 60
]

{ #category : 'arithmetic' }
Duration >> + aDuration [
	^ Duration microseconds: microseconds + aDuration asMicroseconds
]

{ #category : 'arithmetic' }
Duration >> - aDuration [
	^ Duration microseconds: microseconds - aDuration asMicroseconds
]

{ #category : 'arithmetic' }
Duration >> * aNumber [
	^ Duration microseconds: microseconds * aNumber
]

{ #category : 'arithmetic' }
Duration >> / divisor [
	^ divisor isNumber
		ifTrue: [Duration microseconds: microseconds / divisor]
		ifFalse: [microseconds / divisor asMicroseconds]
]

{ #category : 'arithmetic' }
Duration >> negated [
	^ self * -1
]

{ #category : 'arithmetic' }
Duration >> abs [
	^ Duration microseconds: microseconds abs
]

{ #category : 'comparing' }
Duration >> < aDuration [
	^ microseconds < aDuration asMicroseconds
]

{ #category : 'comparing' }
Duration >> = anObject [
	^ self class == anObject class and: [microseconds = anObject asMicroseconds]
]

{ #category : 'comparing' }
Duration >> hash [
	^ microseconds hash
]

{ #category : 'testing' }
Duration >> negative [
	^ microseconds < 0
]

{ #category : 'testing' }
Duration >> isZero [
	^ microseconds = 0
]

{ #category : 'converting' }
Duration >> asMicroseconds [
	^ microseconds
]

{ #category : 'converting' }
Duration >> asMilliseconds [
	^ microseconds quo: 1000
]

{ #category : 'converting' }
Duration >> asMilliSeconds [
	^ self asMilliseconds
]

{ #category : 'converting' }
Duration >> asSeconds [
	^ microseconds quo: 1000000
]

{ #category : 'converting' }
Duration >> totalSeconds [
	^ microseconds / 1000000
]

{ #category : 'converting' }
Duration >> asDelay [
	^ Delay forDuration: self
]

{ #category : 'converting' }
Duration >> asDuration [
	^ self
]

{ #category : 'waiting' }
Duration >> wait [
	self asDelay wait
]

{ #category : 'printing' }
Duration >> printOn: aStream [
	self negative ifTrue: [^ aStream nextPut: $-; print: self negated].
	aStream print: self days; nextPut: $:; print: (Time fromMicroseconds: microseconds)
]

{ #category : 'private' }
Duration >> setMicroseconds: anInteger [
	microseconds := anInteger
]
