"
I read numbers as Smalltalk writes them: -42, 16r2A, 1.5e-3, 3.14s2. Where there is none I answer nil.
"
Class {
	#name : 'NumberReader',
	#superclass : 'Object',
	#instVars : [ 'stream' ],
	#category : 'Numbers'
}

{ #category : 'instance creation' }
NumberReader class >> on: source [
	^ self new setStream: (source isString ifTrue: [source readStream] ifFalse: [source])
]

{ #category : 'reading' }
NumberReader >> next [
	| isNegative magnitude |
	stream skipSeparators.
	isNegative := self nextSign.
	magnitude := self nextMagnitude ifNil: [^ nil].
	^ isNegative ifTrue: [magnitude negated] ifFalse: [magnitude]
]

{ #category : 'reading' }
NumberReader >> nextInBase: base [
	| isNegative |
	stream skipSeparators.
	isNegative := self nextSign.
	^ (self nextDigitsInBase: base) ifNotNil: [:magnitude | isNegative ifTrue: [magnitude negated] ifFalse: [magnitude]]
]

{ #category : 'private' }
NumberReader >> setStream: aStream [
	stream := aStream
]

{ #category : 'private' }
NumberReader >> nextSign [
	^ (stream peekFor: $-) or: [stream peekFor: $+. false]
]

{ #category : 'private' }
NumberReader >> nextDigitsInBase: base [
	| value |
	[stream atEnd not and: [stream peek digitValue between: 0 and: base - 1]]
		whileTrue: [value := (value ifNil: [0]) * base + stream next digitValue].
	^ value
]

{ #category : 'private' }
NumberReader >> after: aCharacter read: aBlock [
	"Unless aBlock finds something, aCharacter is not part of the number."
	| start |
	start := stream position.
	^ ((stream peekFor: aCharacter) ifTrue: [aBlock value]) ifNil: [stream position: start. nil]
]

{ #category : 'private' }
NumberReader >> nextMagnitude [
	| base value start places |
	base := 10.
	value := (self nextDigitsInBase: 10) ifNil: [^ nil].
	(value between: 2 and: 36) ifTrue: [
		(self after: $r read: [self nextDigitsInBase: value]) ifNotNil: [:digits | base := value. value := digits]].
	start := stream position.
	places := 0.
	(self after: $. read: [self nextDigitsInBase: base]) ifNotNil: [:digits |
		places := stream position - start - 1.
		value := value + (digits / (base raisedTo: places))].
	(stream peekFor: $s) ifTrue: [^ value asScaledDecimal: ((self nextDigitsInBase: 10) ifNil: [places])].
	((self after: $e read: [self nextExponent]) ifNil: [self after: $E read: [self nextExponent]])
		ifNotNil: [:exponent | value := value * (base raisedTo: exponent)].
	^ places > 0 ifTrue: [value asFloat] ifFalse: [value]
]

{ #category : 'private' }
NumberReader >> nextExponent [
	| isNegative |
	isNegative := self nextSign.
	^ (self nextDigitsInBase: 10) ifNotNil: [:magnitude | isNegative ifTrue: [magnitude negated] ifFalse: [magnitude]]
]
