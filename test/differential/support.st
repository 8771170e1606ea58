"What generated programs stand on. It keeps to the Smalltalk that Squeak 2.2, Cuis and the bundled image share."!
Object subclass: #Fuzz
	instanceVariableNames: 'u v third fourth fifth sixth far'
	classVariableNames: 'Bytes Cells Escape Frame Kept Log Numbers Objects Other Queue Retries Round Spread Total Words'
	poolDictionaries: '' category: 'Fuzz'!
#(FuzzA FuzzB FuzzD FuzzE FuzzF FuzzG) do: [:name |
	(Smalltalk at: #Fuzz) subclass: name instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: 'Fuzz']!
FuzzB subclass: #FuzzC instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: 'Fuzz'!

!Symbol methodsFor: 'fuzz'!
flushLookups
	<primitive: 119>
	self error: 'no flush'! !

!Fuzz methodsFor: 'programs'!
note: anObject
	Log add: anObject.
	^0!
tame: anInteger
	^anInteger abs > 1000000000000000000000000000 ifTrue: [anInteger \\ 1000003] ifFalse: [anInteger]!
pick: anInteger
	^Objects at: anInteger \\ Spread + 1!
cells
	^Spread = 1 ifTrue: [Cells] ifFalse: [Round odd ifTrue: [Queue] ifFalse: [Bytes]]!
u
	^u!
u: anInteger
	u := anInteger!
v
	^v!
far
	^far!
plus: anInteger
	^u + anInteger!
one
	^1!
two
	^far + 2!
doesNotUnderstand: aMessage
	^aMessage arguments first + 1!
mayRetry
	^(Retries := Retries + 1) < 6!
down: depth with: aBlock
	^depth = 0 ifTrue: [aBlock value: u] ifFalse: [(self down: depth - 1 with: aBlock) + 1]!
apart: aBlock
	| done answer |
	done := Semaphore new.
	answer := 0.
	[self guard: [answer := aBlock value]. done signal] fork.
	done wait.
	^answer! !

!Fuzz methodsFor: 'contexts'!
noteContext: aContext
	self note: (aContext instVarAt: 2).
	1 to: (aContext instVarAt: 3) do: [:index | self note: (aContext at: index)]!
inspectSender
	self noteContext: thisContext sender!
keep: aContext
	Frame == nil ifFalse: [self note: Frame == aContext; note: (Frame instVarAt: 2); note: Frame sender == nil].
	Frame := aContext!
changeSender: anInteger
	"The first temporary of a generated method is an integer."
	| sender |
	sender := thisContext sender.
	sender home == sender ifTrue: [sender at: 1 put: anInteger]!
cutSender: anInteger
	"Answers in place of the generated method that asks."
	| sender |
	sender := thisContext sender.
	sender home == sender ifTrue: [thisContext instVarAt: 1 put: sender sender].
	^anInteger! !

!Fuzz methodsFor: 'changes'!
takeClassOf: anObject
	<primitive: 115>
	self note: #refused!
selector: stem level: level
	^(stem, level printString, ':with:with:') asSymbol!
redefine: level
	Fuzz exchange: (self selector: 'm' level: level) with: (self selector: 'spare' level: level)!
redefineOne
	Fuzz exchange: #one with: #two!
shadow: level
	"Gives the receiver's class a method of its own, or takes that away."
	| selector spare |
	self class == Fuzz ifTrue: [^self].
	selector := self selector: 'm' level: level.
	spare := Fuzz methods at: (self selector: 'spare' level: level) ifAbsent: [^self].
	(self class methods includesKey: selector)
		ifTrue: [self class forget: selector]
		ifFalse: [self class at: selector install: spare]! !

!Fuzz methodsFor: 'rounds'!
reset
	u := 3.
	v := 1.5.
	far := 4!
calm
	"Keeps numbers from growing without bound from one round to the next."
	self note: u; note: v; note: far.
	u := self tame: u.
	far := self tame: far.
	v := v asFloat abs < 1.0e30 ifTrue: [v] ifFalse: [2.5]!
play
	"Rounds start with small numbers and one class, so that compiled code has something to be wrong about later."
	| x y |
	Spread := Round < 25 ifTrue: [1] ifFalse: [Round < 33 ifTrue: [3] ifFalse: [Objects size]].
	x := Round < 29
		ifTrue: [Round]
		ifFalse: [#(1073741823 -5 9007199254740991 0 -1073741824 1152921504606846975 4294967296) at: Round \\ 7 + 1].
	y := Round < 35 ifTrue: [Round / 4.0] ifFalse: [#(3 0.0 1.0e300 -2.5 1073741824) at: Round \\ 5 + 1].
	Retries := 0.
	(self pick: Round) start: x with: y.
	Objects do: [:each | each calm].
	self note: (Total := self tame: Total).
	1 to: 4 do: [:index |
		Cells at: index put: (self tame: (Cells at: index)).
		Queue at: index put: (self tame: (Queue at: index)).
		self note: (Cells at: index); note: (Queue at: index); note: (Numbers at: index).
		self note: (Bytes at: index); note: (Words at: index)]! !

!FuzzA methodsFor: 'programs'!
one
	^u! !

!FuzzD methodsFor: 'programs'!
one
	^super one + 10! !

!FuzzE methodsFor: 'programs'!
u
	^far! !

!Fuzz class methodsFor: 'methods'!
methods
	^self instVarAt: 2!
at: selector install: method
	(self methods respondsTo: #with:at:)
		ifTrue: [self addSelector: selector withMethod: method]
		ifFalse: [self methods at: selector put: method].
	selector flushLookups!
forget: selector
	(self methods respondsTo: #without:) ifTrue: [self removeSelector: selector] ifFalse: [self methods removeKey: selector].
	selector flushLookups!
exchange: selector with: other
	| method |
	method := self methods at: selector.
	self at: selector install: (self methods at: other ifAbsent: [^self]).
	self at: other install: method!
forgetProgram
	self withAllSubclasses do: [:class |
		class methods keys asArray do: [:selector | selector numArgs = 3 ifTrue: [class forget: selector]]].
	self learn: 'one ^1'; learn: 'two ^far + 2'! !

!Fuzz class methodsFor: 'rounds'!
log
	^Log asArray!
play: rounds
	Log := OrderedCollection new.
	Objects := #(FuzzA FuzzB Fuzz FuzzC FuzzD FuzzE FuzzF FuzzG) collect: [:each | (Smalltalk at: each) new reset].
	Other := Objects first.
	Cells := #(1 2 3 4) copy.
	Queue := Cells asOrderedCollection.
	Numbers := #(0.5 1.5 2.5 3.5) copy.
	Bytes := ByteArray new: 4.
	Words := Bitmap new: 4.
	Kept := [:integer | integer].
	Frame := Escape := nil.
	Total := 0.
	1 to: rounds do: [:round |
		Round := round.
		Objects first play]! !
