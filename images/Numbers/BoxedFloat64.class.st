"
The floats that are too large or too small to be a SmallFloat64, with the infinities and NaN.
"
Class {
	#name : 'BoxedFloat64',
	#superclass : 'Float',
	#type : 'words',
	#category : 'Numbers'
}

{ #category : 'arithmetic' }
BoxedFloat64 >> + aNumber [
	<primitive: 41>
	^ super + aNumber
]

{ #category : 'arithmetic' }
BoxedFloat64 >> - aNumber [
	<primitive: 42>
	^ super - aNumber
]

{ #category : 'arithmetic' }
BoxedFloat64 >> * aNumber [
	<primitive: 49>
	^ super * aNumber
]

{ #category : 'arithmetic' }
BoxedFloat64 >> / aNumber [
	<primitive: 50>
	^ super / aNumber
]

{ #category : 'comparing' }
BoxedFloat64 >> < aNumber [
	<primitive: 43>
	^ super < aNumber
]

{ #category : 'comparing' }
BoxedFloat64 >> > aNumber [
	<primitive: 44>
	^ super > aNumber
]

{ #category : 'comparing' }
BoxedFloat64 >> <= aNumber [
	<primitive: 45>
	^ super <= aNumber
]

{ #category : 'comparing' }
BoxedFloat64 >> >= aNumber [
	<primitive: 46>
	^ super >= aNumber
]

{ #category : 'comparing' }
BoxedFloat64 >> = aNumber [
	<primitive: 47>
	^ super = aNumber
]

{ #category : 'comparing' }
BoxedFloat64 >> ~= aNumber [
	<primitive: 48>
	^ super ~= aNumber
]

{ #category : 'rounding' }
BoxedFloat64 >> truncated [
	<primitive: 51>
	^ super truncated
]

{ #category : 'rounding' }
BoxedFloat64 >> fractionPart [
	<primitive: 52>
	^ self primitiveFailed
]

{ #category : 'functions' }
BoxedFloat64 >> timesTwoPower: anInteger [
	<primitive: 54>
	^ self primitiveFailed
]

{ #category : 'functions' }
BoxedFloat64 >> sqrt [
	<primitive: 55>
	^ super sqrt
]

{ #category : 'functions' }
BoxedFloat64 >> sin [
	<primitive: 56>
	^ Float nan
]

{ #category : 'functions' }
BoxedFloat64 >> arcTan [
	<primitive: 57>
	^ Float nan
]

{ #category : 'functions' }
BoxedFloat64 >> exp [
	<primitive: 59>
	^ Float nan
]

{ #category : 'private' }
BoxedFloat64 >> primitiveLn [
	<primitive: 58>
	^ Float nan
]
