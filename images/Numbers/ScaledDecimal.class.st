"
An exact number that prints with a fixed number of decimal places, as 3.14s2 does.
"
Class {
	#name : 'ScaledDecimal',
	#superclass : 'Number',
	#instVars : [ 'exact', 'scale' ],
	#category : 'Numbers'
}

{ #category : 'instance creation' }
ScaledDecimal class >> exact: aNumber scale: anInteger [
	^ self basicNew setExact: aNumber scale: anInteger
]

{ #category : 'accessing' }
ScaledDecimal >> scale [
	^ scale
]

{ #category : 'arithmetic' }
ScaledDecimal >> + aNumber [
	^ self combine: #+ with: aNumber
]

{ #category : 'arithmetic' }
ScaledDecimal >> - aNumber [
	^ self combine: #- with: aNumber
]

{ #category : 'arithmetic' }
ScaledDecimal >> * aNumber [
	^ self combine: #* with: aNumber
]

{ #category : 'arithmetic' }
ScaledDecimal >> / aNumber [
	^ self combine: #/ with: aNumber
]

{ #category : 'comparing' }
ScaledDecimal >> = aNumber [
	^ exact = aNumber
]

{ #category : 'comparing' }
ScaledDecimal >> < aNumber [
	^ exact < aNumber
]

{ #category : 'comparing' }
ScaledDecimal >> > aNumber [
	^ exact > aNumber
]

{ #category : 'comparing' }
ScaledDecimal >> <= aNumber [
	^ exact <= aNumber
]

{ #category : 'comparing' }
ScaledDecimal >> >= aNumber [
	^ exact >= aNumber
]

{ #category : 'comparing' }
ScaledDecimal >> hash [
	^ exact hash
]

{ #category : 'rounding' }
ScaledDecimal >> truncated [
	^ exact truncated
]

{ #category : 'testing' }
ScaledDecimal >> isLiteral [
	^ (exact * (10 raisedTo: scale)) isInteger
]

{ #category : 'converting' }
ScaledDecimal >> asFloat [
	^ exact asFloat
]

{ #category : 'converting' }
ScaledDecimal >> asFraction [
	^ exact
]

{ #category : 'converting' }
ScaledDecimal >> asScaledDecimal [
	^ self
]

{ #category : 'converting' }
ScaledDecimal >> adaptToNumber: aNumber andSend: selector [
	^ (aNumber asScaledDecimal: scale) perform: selector with: self
]

{ #category : 'printing' }
ScaledDecimal >> printOn: aStream [
	aStream nextPutAll: (self printShowingDecimalPlaces: scale); nextPut: $s; print: scale
]

{ #category : 'private' }
ScaledDecimal >> setExact: aNumber scale: anInteger [
	exact := aNumber.
	scale := anInteger
]

{ #category : 'private' }
ScaledDecimal >> combine: selector with: aNumber [
	| result |
	aNumber class == self class
		ifTrue: [^ (exact perform: selector with: aNumber asFraction) asScaledDecimal: (scale max: aNumber scale)].
	result := exact perform: selector with: aNumber.
	^ (result isInteger or: [result isFraction]) ifTrue: [result asScaledDecimal: scale] ifFalse: [result]
]
