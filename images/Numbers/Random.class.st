"
Pseudo-random numbers, from L'Ecuyer's combination of two multiplicative generators. The same seed gives the same
numbers. They are not fit for cryptography.
"
Class {
	#name : 'Random',
	#superclass : 'Object',
	#instVars : [ 'first', 'second' ],
	#classVars : [ 'Default' ],
	#category : 'Numbers'
}

{ #category : 'instance creation' }
Random class >> seed: anInteger [
	^ self basicNew seed: anInteger
]

{ #category : 'instance creation' }
Random class >> default [
	^ Default ifNil: [Default := self new]
]

{ #category : 'system start-up' }
Random class >> startUp [
	Default := nil
]

{ #category : 'initialization' }
Random >> initialize [
	self seed: Time microsecondClockValue + self identityHash
]

{ #category : 'initialization' }
Random >> seed: anInteger [
	first := anInteger \\ 2147483562 + 1.
	second := (anInteger // 2147483562 + anInteger hashMultiply) \\ 2147483398 + 1.
	3 timesRepeat: [self step]
]

{ #category : 'generating' }
Random >> next [
	"A Float between 0 and 1, and never either."
	^ (self step + 1) asFloat / 2147483563.0
]

{ #category : 'generating' }
Random >> next: count [
	^ (1 to: count) collect: [:each | self next]
]

{ #category : 'generating' }
Random >> nextInteger: limit [
	"From 1 to limit. Draws that would favour some answers are thrown away."
	| range draw |
	limit >= 1 ifFalse: [^ self error: 'there is nothing to choose from'].
	[range := 1.
	draw := 0.
	[range < limit] whileTrue: [
		range := range * 2147483562.
		draw := draw * 2147483562 + self step].
	draw < (range - (range \\ limit))] whileFalse.
	^ draw \\ limit + 1
]

{ #category : 'generating' }
Random >> nextInt: limit [
	^ self nextInteger: limit
]

{ #category : 'generating' }
Random >> between: low and: high [
	^ low - 1 + (self nextInteger: high - low + 1)
]

{ #category : 'generating' }
Random >> nextIntegerBetween: low and: high [
	^ self between: low and: high
]

{ #category : 'generating' }
Random >> nextBetween: low and: high [
	^ self next * (high - low) + low
]

{ #category : 'private' }
Random >> step [
	first := first * 40014 \\ 2147483563.
	second := second * 40692 \\ 2147483399.
	^ (first - second) \\ 2147483562
]
