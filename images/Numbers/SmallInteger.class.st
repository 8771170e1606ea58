"
The integers that fit in 61 bits. They take no space: the number is in the reference.
"
Class {
	#name : 'SmallInteger',
	#superclass : 'Integer',
	#type : 'immediate',
	#category : 'Numbers'
}

{ #category : 'limits' }
SmallInteger class >> maxVal [
	^ 1152921504606846975
]

{ #category : 'limits' }
SmallInteger class >> minVal [
	^ -1152921504606846976
]

{ #category : 'arithmetic' }
SmallInteger >> + aNumber [
	<primitive: 1>
	^ super + aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> - aNumber [
	<primitive: 2>
	^ super - aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> * aNumber [
	<primitive: 9>
	^ super * aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> / aNumber [
	<primitive: 10>
	^ super / aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> \\ aNumber [
	<primitive: 11>
	^ super \\ aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> // aNumber [
	<primitive: 12>
	^ super // aNumber
]

{ #category : 'arithmetic' }
SmallInteger >> quo: aNumber [
	<primitive: 13>
	^ super quo: aNumber
]

{ #category : 'comparing' }
SmallInteger >> < aNumber [
	<primitive: 3>
	^ super < aNumber
]

{ #category : 'comparing' }
SmallInteger >> > aNumber [
	<primitive: 4>
	^ super > aNumber
]

{ #category : 'comparing' }
SmallInteger >> <= aNumber [
	<primitive: 5>
	^ super <= aNumber
]

{ #category : 'comparing' }
SmallInteger >> >= aNumber [
	<primitive: 6>
	^ super >= aNumber
]

{ #category : 'comparing' }
SmallInteger >> = aNumber [
	<primitive: 7>
	^ super = aNumber
]

{ #category : 'comparing' }
SmallInteger >> ~= aNumber [
	<primitive: 8>
	^ super ~= aNumber
]

{ #category : 'comparing' }
SmallInteger >> hash [
	"The smallest keep their order in a Set. The rest are scattered, lest a run of them clog it."
	^ (self >= 0 and: [self < 256]) ifTrue: [self] ifFalse: [super hash]
]

{ #category : 'comparing' }
SmallInteger >> identityHash [
	^ self hash
]

{ #category : 'bits' }
SmallInteger >> bitAnd: anInteger [
	<primitive: 14>
	^ super bitAnd: anInteger
]

{ #category : 'bits' }
SmallInteger >> bitOr: anInteger [
	<primitive: 15>
	^ super bitOr: anInteger
]

{ #category : 'bits' }
SmallInteger >> bitXor: anInteger [
	<primitive: 16>
	^ super bitXor: anInteger
]

{ #category : 'bits' }
SmallInteger >> bitShift: anInteger [
	<primitive: 17>
	^ super bitShift: anInteger
]

{ #category : 'bits' }
SmallInteger >> highBitOfMagnitude [
	| rest bit |
	self < 0 ifTrue: [^ self negated highBitOfMagnitude].
	rest := self.
	bit := 0.
	[rest > 255] whileTrue: [rest := rest bitShift: -8. bit := bit + 8].
	[rest > 0] whileTrue: [rest := rest bitShift: -1. bit := bit + 1].
	^ bit
]

{ #category : 'testing' }
SmallInteger >> even [
	^ (self bitAnd: 1) = 0
]

{ #category : 'testing' }
SmallInteger >> odd [
	^ (self bitAnd: 1) = 1
]

{ #category : 'converting' }
SmallInteger >> asFloat [
	<primitive: 40>
	^ super asFloat
]

{ #category : 'printing' }
SmallInteger >> printStringBase: base [
	| count rest digits |
	(self < 0 or: [base < 2 or: [base > 36]]) ifTrue: [^ super printStringBase: base].
	count := 1.
	rest := self.
	[(rest := rest // base) > 0] whileTrue: [count := count + 1].
	digits := String new: count.
	rest := self.
	count to: 1 by: -1 do: [:index |
		digits at: index put: (Character digitValue: rest \\ base).
		rest := rest // base].
	^ digits
]
