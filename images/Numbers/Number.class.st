"
The top of the number tower: Integer, Fraction, ScaledDecimal and Float.

Arithmetic is exact until a Float takes part, and comparison is always exact. A number that meets an argument of
another kind sends it adaptToInteger:andSend: or the like, so that the more general of the two decides. Points and
collections join in the same way.
"
Class {
	#name : 'Number',
	#superclass : 'Magnitude',
	#category : 'Numbers'
}

{ #category : 'instance creation' }
Number class >> readFrom: source [
	^ self readFrom: source ifFail: [self error: 'expected a number']
]

{ #category : 'instance creation' }
Number class >> readFrom: source ifFail: aBlock [
	^ (NumberReader on: source) next ifNil: [aBlock value]
]

{ #category : 'instance creation' }
Number class >> readFrom: source base: base [
	^ ((NumberReader on: source) nextInBase: base) ifNil: [self error: 'expected a number']
]

{ #category : 'instance creation' }
Number class >> fromString: aString [
	^ self readFrom: aString
]

{ #category : 'arithmetic' }
Number >> + aNumber [
	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> - aNumber [
	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> * aNumber [
	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> / aNumber [
	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> // aNumber [
	"The quotient, rounded down."
	^ (self / aNumber) floor
]

{ #category : 'arithmetic' }
Number >> \\ aNumber [
	"The remainder of //, which has the sign of aNumber."
	^ self - (self // aNumber * aNumber)
]

{ #category : 'arithmetic' }
Number >> % aNumber [
	^ self \\ aNumber
]

{ #category : 'arithmetic' }
Number >> ** aNumber [
	^ self raisedTo: aNumber
]

{ #category : 'arithmetic' }
Number >> quo: aNumber [
	"The quotient, rounded towards zero."
	^ (self / aNumber) truncated
]

{ #category : 'arithmetic' }
Number >> rem: aNumber [
	^ self - ((self quo: aNumber) * aNumber)
]

{ #category : 'arithmetic' }
Number >> abs [
	^ self < 0 ifTrue: [self negated] ifFalse: [self]
]

{ #category : 'arithmetic' }
Number >> negated [
	^ 0 - self
]

{ #category : 'arithmetic' }
Number >> reciprocal [
	^ 1 / self
]

{ #category : 'arithmetic' }
Number >> squared [
	^ self * self
]

{ #category : 'arithmetic' }
Number >> cubed [
	^ self * self * self
]

{ #category : 'arithmetic' }
Number >> sign: aNumber [
	^ aNumber negative ifTrue: [self abs negated] ifFalse: [self abs]
]

{ #category : 'functions' }
Number >> sqrt [
	^ self asFloat sqrt
]

{ #category : 'functions' }
Number >> nthRoot: anInteger [
	| root |
	(self negative and: [anInteger odd]) ifTrue: [^ (self negated nthRoot: anInteger) negated].
	root := self asFloat raisedTo: 1.0 / anInteger.
	^ (self isInteger and: [(root rounded raisedTo: anInteger) = self]) ifTrue: [root rounded] ifFalse: [root]
]

{ #category : 'functions' }
Number >> exp [
	^ self asFloat exp
]

{ #category : 'functions' }
Number >> ln [
	^ self asFloat ln
]

{ #category : 'functions' }
Number >> log [
	^ self log: 10
]

{ #category : 'functions' }
Number >> log2 [
	^ self log: 2
]

{ #category : 'functions' }
Number >> log: base [
	"Exact for the powers of base."
	| logarithm |
	logarithm := self ln / base ln.
	(logarithm isFinite and: [(logarithm - logarithm rounded) abs < 1.0e-9 and: [(base raisedTo: logarithm rounded) = self]])
		ifTrue: [^ logarithm rounded asFloat].
	^ logarithm
]

{ #category : 'functions' }
Number >> floorLog: base [
	^ (self log: base) floor
]

{ #category : 'functions' }
Number >> sin [
	^ self asFloat sin
]

{ #category : 'functions' }
Number >> cos [
	^ self asFloat cos
]

{ #category : 'functions' }
Number >> tan [
	^ self asFloat tan
]

{ #category : 'functions' }
Number >> arcSin [
	^ self asFloat arcSin
]

{ #category : 'functions' }
Number >> arcCos [
	^ self asFloat arcCos
]

{ #category : 'functions' }
Number >> arcTan [
	^ self asFloat arcTan
]

{ #category : 'functions' }
Number >> arcTan: x [
	^ self asFloat arcTan: x
]

{ #category : 'functions' }
Number >> sinh [
	^ (self exp - self negated exp) / 2
]

{ #category : 'functions' }
Number >> cosh [
	^ (self exp + self negated exp) / 2
]

{ #category : 'functions' }
Number >> tanh [
	^ self abs > 20 ifTrue: [self sign asFloat] ifFalse: [self sinh / self cosh]
]

{ #category : 'functions' }
Number >> degreesToRadians [
	^ self * Float pi / 180
]

{ #category : 'functions' }
Number >> radiansToDegrees [
	^ self * 180 / Float pi
]

{ #category : 'functions' }
Number >> degreeSin [
	^ self degreesToRadians sin
]

{ #category : 'functions' }
Number >> degreeCos [
	^ self degreesToRadians cos
]

{ #category : 'functions' }
Number >> raisedTo: aNumber [
	aNumber isInteger ifTrue: [^ self raisedToInteger: aNumber].
	self < 0 ifTrue: [^ DomainError signal: 'a negative number has no fractional power'].
	^ self asFloat power: aNumber asFloat
]

{ #category : 'functions' }
Number >> raisedToInteger: anInteger [
	| result |
	anInteger < 0 ifTrue: [^ (self raisedToInteger: anInteger negated) reciprocal].
	result := self isFloat ifTrue: [1.0] ifFalse: [1].
	anInteger highBit to: 1 by: -1 do: [:bit |
		result := result * result.
		(anInteger bitAt: bit) = 1 ifTrue: [result := result * self]].
	^ result
]

{ #category : 'functions' }
Number >> log10 [
	^ self log
]

{ #category : 'rounding' }
Number >> truncated [
	^ self subclassResponsibility
]

{ #category : 'rounding' }
Number >> floor [
	| whole |
	whole := self truncated.
	^ self < whole ifTrue: [whole - 1] ifFalse: [whole]
]

{ #category : 'rounding' }
Number >> ceiling [
	| whole |
	whole := self truncated.
	^ self > whole ifTrue: [whole + 1] ifFalse: [whole]
]

{ #category : 'rounding' }
Number >> rounded [
	"Halves go away from zero."
	^ self truncated + (self fractionPart * 2) truncated
]

{ #category : 'rounding' }
Number >> fractionPart [
	^ self - self truncated
]

{ #category : 'rounding' }
Number >> integerPart [
	^ self - self fractionPart
]

{ #category : 'rounding' }
Number >> roundTo: quantum [
	^ (self / quantum) rounded * quantum
]

{ #category : 'rounding' }
Number >> roundUpTo: quantum [
	^ (self / quantum) ceiling * quantum
]

{ #category : 'rounding' }
Number >> roundDownTo: quantum [
	^ (self / quantum) floor * quantum
]

{ #category : 'rounding' }
Number >> truncateTo: quantum [
	^ (self quo: quantum) * quantum
]

{ #category : 'rounding' }
Number >> round: places [
	^ self roundTo: (10 raisedTo: places negated)
]

{ #category : 'testing' }
Number >> isNumber [
	^ true
]

{ #category : 'testing' }
Number >> isZero [
	^ self = 0
]

{ #category : 'testing' }
Number >> isNaN [
	^ false
]

{ #category : 'testing' }
Number >> isFinite [
	^ true
]

{ #category : 'testing' }
Number >> isInfinite [
	^ false
]

{ #category : 'testing' }
Number >> positive [
	^ self >= 0
]

{ #category : 'testing' }
Number >> negative [
	^ self < 0
]

{ #category : 'testing' }
Number >> strictlyPositive [
	^ self > 0
]

{ #category : 'testing' }
Number >> sign [
	^ self > 0 ifTrue: [1] ifFalse: [self < 0 ifTrue: [-1] ifFalse: [0]]
]

{ #category : 'testing' }
Number >> even [
	^ self \\ 2 = 0
]

{ #category : 'testing' }
Number >> odd [
	^ self \\ 2 = 1
]

{ #category : 'testing' }
Number >> isDivisibleBy: aNumber [
	^ aNumber ~= 0 and: [self \\ aNumber = 0]
]

{ #category : 'testing' }
Number >> closeTo: aNumber [
	"Equal in about the first nine digits."
	^ aNumber isNumber and: [self = aNumber or: [(self - aNumber) abs / ((self abs max: aNumber abs) max: 1) < 1.0e-9]]
]

{ #category : 'testing' }
Number >> closeTo: aNumber precision: tolerance [
	^ (self - aNumber) abs <= tolerance
]

{ #category : 'intervals' }
Number >> to: stop [
	^ Interval from: self to: stop by: 1
]

{ #category : 'intervals' }
Number >> to: stop by: step [
	^ Interval from: self to: stop by: step
]

{ #category : 'intervals' }
Number >> to: stop do: aBlock [
	self to: stop do: [:each | aBlock value: each]
]

{ #category : 'intervals' }
Number >> to: stop by: step do: aBlock [
	| each |
	step = 0 ifTrue: [^ self error: 'a step cannot be zero'].
	each := self.
	step > 0
		ifTrue: [[each <= stop] whileTrue: [aBlock value: each. each := each + step]]
		ifFalse: [[each >= stop] whileTrue: [aBlock value: each. each := each + step]]
]

{ #category : 'intervals' }
Number >> downTo: stop do: aBlock [
	self to: stop by: -1 do: aBlock
]

{ #category : 'converting' }
Number >> @ y [
	<primitive: 18>
	^ Point x: self y: y
]

{ #category : 'converting' }
Number >> asPoint [
	^ self @ self
]

{ #category : 'converting' }
Number >> asNumber [
	^ self
]

{ #category : 'converting' }
Number >> asInteger [
	^ self truncated
]

{ #category : 'converting' }
Number >> asFraction [
	^ self
]

{ #category : 'converting' }
Number >> asExactFraction [
	^ self asFraction
]

{ #category : 'converting' }
Number >> asScaledDecimal: scale [
	^ ScaledDecimal exact: self asExactFraction scale: scale
]

{ #category : 'converting' }
Number >> asScaledDecimal [
	^ self asScaledDecimal: 8
]

{ #category : 'converting' }
Number >> adaptToFloat: aFloat andSend: selector [
	^ aFloat perform: selector with: self asFloat
]

{ #category : 'durations' }
Number >> microseconds [
	^ Duration microseconds: self
]

{ #category : 'durations' }
Number >> milliseconds [
	^ Duration milliseconds: self
]

{ #category : 'durations' }
Number >> milliSeconds [
	^ self milliseconds
]

{ #category : 'durations' }
Number >> seconds [
	^ Duration seconds: self
]

{ #category : 'durations' }
Number >> minutes [
	^ Duration minutes: self
]

{ #category : 'durations' }
Number >> hours [
	^ Duration hours: self
]

{ #category : 'durations' }
Number >> days [
	^ Duration days: self
]

{ #category : 'durations' }
Number >> weeks [
	^ Duration days: self * 7
]

{ #category : 'durations' }
Number >> second [
	^ self seconds
]

{ #category : 'durations' }
Number >> minute [
	^ self minutes
]

{ #category : 'durations' }
Number >> hour [
	^ self hours
]

{ #category : 'durations' }
Number >> day [
	^ self days
]

{ #category : 'durations' }
Number >> week [
	^ self weeks
]

{ #category : 'copying' }
Number >> shallowCopy [
	^ self
]

{ #category : 'printing' }
Number >> printShowingDecimalPlaces: places [
	| scaled digits |
	self isFinite ifFalse: [^ self printString].
	scaled := (self asExactFraction * (10 raisedTo: places)) rounded.
	digits := scaled abs printString padLeftTo: places + 1 with: $0.
	^ (scaled < 0 ifTrue: ['-'] ifFalse: ['']) , (digits allButLast: places)
		, (places > 0 ifTrue: ['.' , (digits last: places)] ifFalse: [''])
]

{ #category : 'printing' }
Number >> printOn: aStream showingDecimalPlaces: places [
	aStream nextPutAll: (self printShowingDecimalPlaces: places)
]

{ #category : 'printing' }
Number >> storeOn: aStream [
	self printOn: aStream
]

{ #category : 'printing' }
Number >> putOn: aStream [
	aStream collectionSpecies = ByteArray ifTrue: [aStream nextPut: self] ifFalse: [super putOn: aStream]
]

{ #category : 'private' }
Number >> compare: selector with: aNumber [
	"I am exact, and aNumber is of another kind."
	aNumber isNumber ifFalse: [^ aNumber adaptToNumber: self andSend: selector].
	^ aNumber compare: selector withExact: self
]

{ #category : 'private' }
Number >> compare: selector withExact: aNumber [
	"Answer aNumber selector self, without rounding either."
	| left right |
	left := aNumber asExactFraction.
	right := self asExactFraction.
	^ left numerator * right denominator perform: selector with: right numerator * left denominator
]
