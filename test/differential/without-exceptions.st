"Errors leave by a block that returns."!

!Fuzz methodsFor: 'rounds'!
guard: aBlock
	| outer |
	outer := Escape.
	Escape := [:reason | Escape := outer. ^self note: #failed; note: reason].
	aBlock value.
	Escape := outer! !

!Fuzz class methodsFor: 'rounds'!
escape: reason
	Escape == nil ifTrue: [self halt: reason].
	Escape value: reason! !

!Object methodsFor: 'fuzz'!
error: aString
	Fuzz escape: #error!
doesNotUnderstand: aMessage
	Fuzz escape: aMessage selector! !
