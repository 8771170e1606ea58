"
IEEE 754 double-precision numbers. One prints as the fewest digits that read back as the same number.

The primitives for cos, tan and powers name no module. Dorado finds them all the same, while Cog, whose 64-bit
FloatMathPlugin can answer nonsense, runs the Smalltalk below them.
"
Class {
	#name : 'Float',
	#superclass : 'Number',
	#category : 'Numbers'
}

{ #category : 'instance creation' }
Float class >> new [
	^ self shouldNotImplement
]

{ #category : 'instance creation' }
Float class >> readFrom: source ifFail: aBlock [
	^ (Number readFrom: source ifFail: [^ aBlock value]) asFloat
]

{ #category : 'instance creation' }
Float class >> nearestTo: numerator over: denominator [
	"Rounds once, to even."
	| exponent top bottom quotient excess |
	numerator < 0 ifTrue: [^ (self nearestTo: numerator negated over: denominator) negated].
	exponent := numerator highBit - denominator highBit - self precision max: -1074.
	top := numerator << (exponent negated max: 0).
	bottom := denominator << (exponent max: 0).
	(top // bottom) highBit > self precision ifTrue: [
		exponent := exponent + 1.
		bottom := bottom * 2].
	quotient := top // bottom.
	excess := (top - (quotient * bottom)) * 2 - bottom.
	(excess > 0 or: [excess = 0 and: [quotient odd]]) ifTrue: [quotient := quotient + 1].
	^ quotient asFloat timesTwoPower: (exponent min: 2000)
]

{ #category : 'constants' }
Float class >> pi [
	^ 3.141592653589793
]

{ #category : 'constants' }
Float class >> halfPi [
	^ 1.5707963267948966
]

{ #category : 'constants' }
Float class >> twoPi [
	^ 6.283185307179586
]

{ #category : 'constants' }
Float class >> e [
	^ 2.718281828459045
]

{ #category : 'constants' }
Float class >> infinity [
	^ 1.0e999
]

{ #category : 'constants' }
Float class >> negativeInfinity [
	^ -1.0e999
]

{ #category : 'constants' }
Float class >> nan [
	^ self infinity - self infinity
]

{ #category : 'constants' }
Float class >> negativeZero [
	^ -0.0
]

{ #category : 'constants' }
Float class >> epsilon [
	^ 2.220446049250313e-16
]

{ #category : 'constants' }
Float class >> fmax [
	^ 1.7976931348623157e308
]

{ #category : 'constants' }
Float class >> fmin [
	^ 5.0e-324
]

{ #category : 'constants' }
Float class >> precision [
	"The number of bits in a significand."
	^ 53
]

{ #category : 'arithmetic' }
Float >> + aNumber [
	^ aNumber adaptToFloat: self andSend: #+
]

{ #category : 'arithmetic' }
Float >> - aNumber [
	^ aNumber adaptToFloat: self andSend: #-
]

{ #category : 'arithmetic' }
Float >> * aNumber [
	^ aNumber adaptToFloat: self andSend: #*
]

{ #category : 'arithmetic' }
Float >> / aNumber [
	^ aNumber = 0 ifTrue: [ZeroDivide signalWithDividend: self] ifFalse: [aNumber adaptToFloat: self andSend: #/]
]

{ #category : 'arithmetic' }
Float >> negated [
	^ self * -1.0
]

{ #category : 'arithmetic' }
Float >> abs [
	^ self <= 0.0 ifTrue: [0.0 - self] ifFalse: [self]
]

{ #category : 'comparing' }
Float >> = aNumber [
	^ aNumber isNumber and: [self compare: #= with: aNumber]
]

{ #category : 'comparing' }
Float >> < aNumber [
	^ self compare: #< with: aNumber
]

{ #category : 'comparing' }
Float >> > aNumber [
	^ self compare: #> with: aNumber
]

{ #category : 'comparing' }
Float >> <= aNumber [
	^ self compare: #<= with: aNumber
]

{ #category : 'comparing' }
Float >> >= aNumber [
	^ self compare: #>= with: aNumber
]

{ #category : 'comparing' }
Float >> hash [
	(self isFinite and: [self fractionPart = 0.0]) ifTrue: [^ self truncated hash].
	^ ((self basicAt: 1) hashMultiply + (self basicAt: 2)) hash
]

{ #category : 'functions' }
Float >> sqrt [
	^ self isNaN ifTrue: [self] ifFalse: [DomainError signal: 'a negative number has no square root']
]

{ #category : 'functions' }
Float >> ln [
	^ self < 0.0 ifTrue: [DomainError signal: 'a negative number has no logarithm'] ifFalse: [self primitiveLn]
]

{ #category : 'functions' }
Float >> cos [
	<primitive: 'primitiveCos'>
	^ (self + Float halfPi) sin
]

{ #category : 'functions' }
Float >> tan [
	<primitive: 'primitiveTan'>
	^ self sin / self cos
]

{ #category : 'functions' }
Float >> arcSin [
	<primitive: 'primitiveArcSin'>
	self abs > 1.0 ifTrue: [^ DomainError signal: 'no angle has a sine or cosine beyond 1'].
	^ self arcTan: (1.0 - self squared) sqrt
]

{ #category : 'functions' }
Float >> arcCos [
	<primitive: 'primitiveArcCos'>
	^ Float halfPi - self arcSin
]

{ #category : 'functions' }
Float >> arcTan: x [
	"The angle of the point x @ self, between -pi and pi."
	| angle |
	x = 0 ifTrue: [^ Float halfPi * self sign].
	angle := (self / x) arcTan.
	x > 0 ifTrue: [^ angle].
	^ self < 0.0 ifTrue: [angle - Float pi] ifFalse: [angle + Float pi]
]

{ #category : 'functions' }
Float >> raisedToInteger: anInteger [
	(anInteger abs < 3 or: [self = 0.0]) ifTrue: [^ super raisedToInteger: anInteger].
	^ self primitivePower: anInteger asFloat ifFail: [super raisedToInteger: anInteger]
]

{ #category : 'parts' }
Float >> signBit [
	^ (self basicAt: 1) bitShift: -31
]

{ #category : 'parts' }
Float >> exponent [
	^ self = 0.0 ifTrue: [-1] ifFalse: [self scale + self significandAsInteger highBit - 1]
]

{ #category : 'parts' }
Float >> significand [
	^ self timesTwoPower: self exponent negated
]

{ #category : 'parts' }
Float >> significandAsInteger [
	| bits |
	bits := (((self basicAt: 1) bitAnd: 16rFFFFF) bitShift: 32) + (self basicAt: 2).
	^ self biasedExponent = 0 ifTrue: [bits] ifFalse: [bits + (1 bitShift: 52)]
]

{ #category : 'parts' }
Float >> ulp [
	"The distance to the next float of greater magnitude."
	^ 1.0 timesTwoPower: self scale
]

{ #category : 'parts' }
Float >> basicAt: index [
	"The high word first, on any machine."
	<primitive: 38>
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'rounding' }
Float >> truncated [
	^ self asExactFraction truncated
]

{ #category : 'rounding' }
Float >> round: places [
	^ self isFinite ifTrue: [(self asExactFraction round: places) asFloat] ifFalse: [self]
]

{ #category : 'testing' }
Float >> isFloat [
	^ true
]

{ #category : 'testing' }
Float >> isNaN [
	^ self ~= self
]

{ #category : 'testing' }
Float >> isFinite [
	^ self - self = 0.0
]

{ #category : 'testing' }
Float >> isInfinite [
	^ self abs = Float infinity
]

{ #category : 'testing' }
Float >> isLiteral [
	^ self isFinite
]

{ #category : 'converting' }
Float >> asFloat [
	^ self
]

{ #category : 'converting' }
Float >> asExactFraction [
	| magnitude |
	self isFinite ifFalse: [^ DomainError signal: self printString , ' has no exact value'].
	magnitude := self significandAsInteger * (2 raisedToInteger: self scale).
	^ self < 0.0 ifTrue: [magnitude negated] ifFalse: [magnitude]
]

{ #category : 'converting' }
Float >> asTrueFraction [
	^ self asExactFraction
]

{ #category : 'converting' }
Float >> asFraction [
	^ self asExactFraction
]

{ #category : 'converting' }
Float >> adaptToNumber: aNumber andSend: selector [
	^ aNumber asFloat perform: selector with: self
]

{ #category : 'converting' }
Float >> asApproximateFraction [
	"The first convergent of my continued fraction that agrees with me in about ten digits."
	| rest previous current |
	rest := self asExactFraction.
	previous := #(0 1).
	current := #(1 0).
	[current := previous + (rest floor * (previous := current)).
	(current first / current second - self) abs <= (self abs * 1.0e-10)] whileFalse: [rest := (rest - rest floor) reciprocal].
	^ current first / current second
]

{ #category : 'printing' }
Float >> printOn: aStream [
	self isNaN ifTrue: [^ aStream nextPutAll: 'Float nan'].
	self isInfinite
		ifTrue: [^ aStream nextPutAll: (self > 0.0 ifTrue: ['Float infinity'] ifFalse: ['Float negativeInfinity'])].
	self signBit = 1 ifTrue: [aStream nextPut: $-].
	self = 0.0 ifTrue: [^ aStream nextPutAll: '0.0'].
	self abs shortestDigitsDo: [:digits :point |
		(point between: -3 and: 16)
			ifTrue: [self printDigits: digits point: point on: aStream]
			ifFalse: [
				self printDigits: digits point: 1 on: aStream.
				aStream nextPut: $e; print: point - 1]]
]

{ #category : 'private' }
Float >> biasedExponent [
	^ ((self basicAt: 1) bitShift: -20) bitAnd: 16r7FF
]

{ #category : 'private' }
Float >> scale [
	"My magnitude is significandAsInteger times two to this power."
	^ (self biasedExponent max: 1) - 1075
]

{ #category : 'private' }
Float >> power: aFloat [
	self = 0.0 ifTrue: [^ aFloat > 0.0 ifTrue: [0.0] ifFalse: [self raisedToInteger: aFloat floor]].
	^ self primitivePower: aFloat ifFail: [(self ln * aFloat) exp]
]

{ #category : 'private' }
Float >> primitivePower: aFloat ifFail: aBlock [
	^ (self primitivePower: aFloat) ifNil: [aBlock value]
]

{ #category : 'private' }
Float >> primitivePower: aFloat [
	<primitive: 'primitiveRaisedToPower'>
	^ nil
]

{ #category : 'private' }
Float >> compare: selector with: aNumber [
	aNumber isNumber ifFalse: [^ aNumber adaptToFloat: self andSend: selector].
	^ self isFinite ifTrue: [aNumber compare: selector withExact: self] ifFalse: [self perform: selector with: 0.0]
]

{ #category : 'private' }
Float >> compare: selector withExact: aNumber [
	(aNumber class == SmallInteger and: [aNumber abs < 9007199254740992])
		ifTrue: [^ aNumber asFloat perform: selector with: self].
	^ self isFinite ifTrue: [super compare: selector withExact: aNumber] ifFalse: [0.0 perform: selector with: self]
]

{ #category : 'private' }
Float >> printDigits: digits point: point on: aStream [
	point <= 0 ifTrue: [^ aStream nextPutAll: '0.'; next: point negated put: $0; nextPutAll: digits].
	point >= digits size ifTrue: [^ aStream nextPutAll: (digits padRightTo: point with: $0); nextPutAll: '.0'].
	aStream nextPutAll: (digits first: point); nextPut: $.; nextPutAll: (digits allButFirst: point)
]

{ #category : 'private' }
Float >> shortestDigitsDo: aBlock [
	"I am positive. Give aBlock my digits, and how many of them come before the point.
	In units of 1/unit I am middle, and whatever lies between low and high reads back as me. Counted in a fine enough power
	of ten, the bounds are integers; then digits are dropped for as long as some number still fits between them."
	| significand up unit middle low high power step best |
	significand := self significandAsInteger.
	power := ((self scale - 2) * 0.30102999566398) floor - 1.
	up := (10 raisedToInteger: (power negated max: 0)) << (self scale - 2 max: 0).
	unit := (10 raisedToInteger: (power max: 0)) << (2 - self scale max: 0).
	middle := significand * 4 * up.
	high := middle + (2 * up).
	low := middle - ((significand = (1 << 52) and: [self biasedExponent > 1]) ifTrue: [up] ifFalse: [2 * up]).
	significand odd ifTrue: [low := low + 1. high := high - 1].
	low := (low + unit - 1) // unit.
	high := high // unit.
	step := 1.
	[(low + 9) // 10 <= (high // 10)] whileTrue: [
		low := (low + 9) // 10.
		high := high // 10.
		step := step * 10.
		power := power + 1].
	unit := unit * step.
	best := (middle * 2 + unit) // (unit * 2).
	(best odd and: [(middle * 2 + unit) \\ (unit * 2) = 0]) ifTrue: [best := best - 1].
	best := (best min: high max: low) printString.
	^ aBlock value: best value: best size + power
]
