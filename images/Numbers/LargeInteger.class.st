"
An integer too large to be a SmallInteger. My bytes are its magnitude, lowest first, and my class is its sign. The
primitives here may fail beyond 64 bits, which leaves the work to Integer.
"
Class {
	#name : 'LargeInteger',
	#superclass : 'Integer',
	#type : 'bytes',
	#category : 'Numbers'
}

{ #category : 'arithmetic' }
LargeInteger >> + aNumber [
	<primitive: 21>
	^ super + aNumber
]

{ #category : 'arithmetic' }
LargeInteger >> - aNumber [
	<primitive: 22>
	^ super - aNumber
]

{ #category : 'arithmetic' }
LargeInteger >> * aNumber [
	<primitive: 29>
	^ super * aNumber
]

{ #category : 'arithmetic' }
LargeInteger >> / aNumber [
	<primitive: 30>
	^ super / aNumber
]

{ #category : 'arithmetic' }
LargeInteger >> \\ aNumber [
	<primitive: 31>
	^ super \\ aNumber
]

{ #category : 'arithmetic' }
LargeInteger >> // aNumber [
	<primitive: 32>
	^ super // aNumber
]

{ #category : 'arithmetic' }
LargeInteger >> quo: aNumber [
	<primitive: 33>
	^ super quo: aNumber
]

{ #category : 'comparing' }
LargeInteger >> < aNumber [
	<primitive: 23>
	^ super < aNumber
]

{ #category : 'comparing' }
LargeInteger >> > aNumber [
	<primitive: 24>
	^ super > aNumber
]

{ #category : 'comparing' }
LargeInteger >> <= aNumber [
	<primitive: 25>
	^ super <= aNumber
]

{ #category : 'comparing' }
LargeInteger >> >= aNumber [
	<primitive: 26>
	^ super >= aNumber
]

{ #category : 'comparing' }
LargeInteger >> = aNumber [
	<primitive: 27>
	^ super = aNumber
]

{ #category : 'comparing' }
LargeInteger >> ~= aNumber [
	<primitive: 28>
	^ super ~= aNumber
]

{ #category : 'bits' }
LargeInteger >> bitAnd: anInteger [
	<primitive: 34>
	^ super bitAnd: anInteger
]

{ #category : 'bits' }
LargeInteger >> bitOr: anInteger [
	<primitive: 35>
	^ super bitOr: anInteger
]

{ #category : 'bits' }
LargeInteger >> bitXor: anInteger [
	<primitive: 36>
	^ super bitXor: anInteger
]

{ #category : 'bits' }
LargeInteger >> bitShift: anInteger [
	<primitive: 37>
	^ super bitShift: anInteger
]

{ #category : 'bits' }
LargeInteger >> highBitOfMagnitude [
	^ (self basicSize - 1) * 8 + (self basicAt: self basicSize) highBit
]
