"
The exact quotient of two integers, in lowest terms and with a denominator above one.
"
Class {
	#name : 'Fraction',
	#superclass : 'Number',
	#instVars : [ 'numerator', 'denominator' ],
	#category : 'Numbers'
}

{ #category : 'instance creation' }
Fraction class >> numerator: top denominator: bottom [
	"Answers an Integer if that is what the quotient is."
	| divisor |
	bottom = 0 ifTrue: [^ ZeroDivide signalWithDividend: top].
	divisor := top gcd: bottom.
	bottom < 0 ifTrue: [divisor := divisor negated].
	divisor = bottom ifTrue: [^ top // divisor].
	^ self basicNew setNumerator: top // divisor denominator: bottom // divisor
]

{ #category : 'accessing' }
Fraction >> numerator [
	^ numerator
]

{ #category : 'accessing' }
Fraction >> denominator [
	^ denominator
]

{ #category : 'arithmetic' }
Fraction >> + aNumber [
	aNumber isFraction ifFalse: [^ aNumber adaptToFraction: self andSend: #+].
	^ Fraction
		numerator: numerator * aNumber denominator + (aNumber numerator * denominator)
		denominator: denominator * aNumber denominator
]

{ #category : 'arithmetic' }
Fraction >> - aNumber [
	^ aNumber isFraction ifTrue: [self + aNumber negated] ifFalse: [aNumber adaptToFraction: self andSend: #-]
]

{ #category : 'arithmetic' }
Fraction >> * aNumber [
	aNumber isFraction ifFalse: [^ aNumber adaptToFraction: self andSend: #*].
	^ Fraction numerator: numerator * aNumber numerator denominator: denominator * aNumber denominator
]

{ #category : 'arithmetic' }
Fraction >> / aNumber [
	aNumber isFraction ifFalse: [^ aNumber adaptToFraction: self andSend: #/].
	^ Fraction numerator: numerator * aNumber denominator denominator: denominator * aNumber numerator
]

{ #category : 'arithmetic' }
Fraction >> negated [
	^ Fraction basicNew setNumerator: numerator negated denominator: denominator
]

{ #category : 'arithmetic' }
Fraction >> sqrt [
	| root |
	root := numerator sqrt / denominator sqrt.
	^ root isFloat ifTrue: [super sqrt] ifFalse: [root]
]

{ #category : 'comparing' }
Fraction >> = aNumber [
	^ aNumber isNumber and: [self compare: #= with: aNumber]
]

{ #category : 'comparing' }
Fraction >> < aNumber [
	^ self compare: #< with: aNumber
]

{ #category : 'comparing' }
Fraction >> > aNumber [
	^ self compare: #> with: aNumber
]

{ #category : 'comparing' }
Fraction >> <= aNumber [
	^ self compare: #<= with: aNumber
]

{ #category : 'comparing' }
Fraction >> >= aNumber [
	^ self compare: #>= with: aNumber
]

{ #category : 'comparing' }
Fraction >> hash [
	"With a power of two below the line, I may equal a Float."
	^ denominator isPowerOfTwo
		ifTrue: [self asFloat hash]
		ifFalse: [numerator hash hashMultiply bitXor: denominator hash]
]

{ #category : 'rounding' }
Fraction >> truncated [
	^ numerator quo: denominator
]

{ #category : 'rounding' }
Fraction >> floor [
	^ numerator // denominator
]

{ #category : 'testing' }
Fraction >> isFraction [
	^ true
]

{ #category : 'testing' }
Fraction >> negative [
	^ numerator negative
]

{ #category : 'converting' }
Fraction >> asFloat [
	(numerator abs max: denominator) < 9007199254740992 ifTrue: [^ numerator asFloat / denominator asFloat].
	^ Float nearestTo: numerator over: denominator
]

{ #category : 'converting' }
Fraction >> adaptToInteger: anInteger andSend: selector [
	^ (Fraction basicNew setNumerator: anInteger denominator: 1) perform: selector with: self
]

{ #category : 'printing' }
Fraction >> printOn: aStream [
	aStream nextPut: $(; print: numerator; nextPut: $/; print: denominator; nextPut: $)
]

{ #category : 'private' }
Fraction >> setNumerator: top denominator: bottom [
	numerator := top.
	denominator := bottom
]
