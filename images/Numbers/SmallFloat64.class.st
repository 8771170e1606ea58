"
The floats of everyday size, which take no space: the number is in the reference.
"
Class {
	#name : 'SmallFloat64',
	#superclass : 'Float',
	#type : 'immediate',
	#category : 'Numbers'
}

{ #category : 'arithmetic' }
SmallFloat64 >> + aNumber [
	<primitive: 541>
	^ super + aNumber
]

{ #category : 'arithmetic' }
SmallFloat64 >> - aNumber [
	<primitive: 542>
	^ super - aNumber
]

{ #category : 'arithmetic' }
SmallFloat64 >> * aNumber [
	<primitive: 549>
	^ super * aNumber
]

{ #category : 'arithmetic' }
SmallFloat64 >> / aNumber [
	<primitive: 550>
	^ super / aNumber
]

{ #category : 'comparing' }
SmallFloat64 >> < aNumber [
	<primitive: 543>
	^ super < aNumber
]

{ #category : 'comparing' }
SmallFloat64 >> > aNumber [
	<primitive: 544>
	^ super > aNumber
]

{ #category : 'comparing' }
SmallFloat64 >> <= aNumber [
	<primitive: 545>
	^ super <= aNumber
]

{ #category : 'comparing' }
SmallFloat64 >> >= aNumber [
	<primitive: 546>
	^ super >= aNumber
]

{ #category : 'comparing' }
SmallFloat64 >> = aNumber [
	<primitive: 547>
	^ super = aNumber
]

{ #category : 'comparing' }
SmallFloat64 >> ~= aNumber [
	<primitive: 548>
	^ super ~= aNumber
]

{ #category : 'comparing' }
SmallFloat64 >> identityHash [
	^ self hash
]

{ #category : 'rounding' }
SmallFloat64 >> truncated [
	<primitive: 551>
	^ super truncated
]

{ #category : 'rounding' }
SmallFloat64 >> fractionPart [
	<primitive: 552>
	^ self primitiveFailed
]

{ #category : 'functions' }
SmallFloat64 >> timesTwoPower: anInteger [
	<primitive: 554>
	^ self primitiveFailed
]

{ #category : 'functions' }
SmallFloat64 >> sqrt [
	<primitive: 555>
	^ super sqrt
]

{ #category : 'functions' }
SmallFloat64 >> sin [
	<primitive: 556>
	^ Float nan
]

{ #category : 'functions' }
SmallFloat64 >> arcTan [
	<primitive: 557>
	^ Float nan
]

{ #category : 'functions' }
SmallFloat64 >> exp [
	<primitive: 559>
	^ Float nan
]

{ #category : 'private' }
SmallFloat64 >> primitiveLn [
	<primitive: 558>
	^ Float nan
]
