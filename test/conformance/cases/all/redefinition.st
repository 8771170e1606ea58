"A method is redefined under a running loop. Quick methods and accessors are likely to have been inlined."
| class o sum |
class := Case methods: #('answer ^1').
o := class new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [Case define: 'answer ^1000' in: class]. sum := sum + o answer].
sum
>>> 1004000

| class o sum |
class := Case fields: 'a b' methods: #('set a := 1. b := 1000' 'answer ^a').
o := class new set. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [Case define: 'answer ^b' in: class]. sum := sum + o answer].
sum
>>> 1004000

"It is shadowed by a method in a class between."
| top middle o sum |
top := Case methods: #('answer ^1').
middle := Case below: top fields: '' methods: #().
o := (Case below: middle fields: '' methods: #()) new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [Case define: 'answer ^1000' in: middle]. sum := sum + o answer].
sum
>>> 1004000

"It is removed, which uncovers the inherited one."
| class o sum |
class := Case below: (Case methods: #('answer ^1000')) fields: '' methods: #('answer ^1').
o := class new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [class removeSelector: #answer]. sum := sum + o answer].
sum
>>> 1004000

"It is removed, which leaves doesNotUnderstand:. Then it comes back."
| class o sum |
class := Case methods: #('answer ^1' 'doesNotUnderstand: m ^1000').
o := class new. sum := 0.
1 to: 9000 do: [:i |
	i = 4001 ifTrue: [class removeSelector: #answer].
	i = 8001 ifTrue: [Case define: 'answer ^0' in: class].
	sum := sum + o answer].
sum
>>> 4004000

"The target of a send to super changes."
| top o sum |
top := Case methods: #('answer ^1').
o := (Case below: top fields: '' methods: #('answer ^super answer + 0')) new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [Case define: 'answer ^1000' in: top]. sum := sum + o answer].
sum
>>> 1004000

"A running method replaces itself, and carries on as it was."
| o |
o := (Case methods: #('run | sum | sum := 0.
	1 to: 5000 do: [:i | i = 4001 ifTrue: [Case define: ''run ^0'' in: self class]. sum := sum + 1]. ^sum')) new.
Array with: o run with: o run
>>> (5000 0)

"The change is made deep below frames that will send the message when they are returned to."
| o |
o := (Case methods: #('answer ^1'
	'down: n change: flag n = 0 ifTrue: [flag ifTrue: [Case define: ''answer ^1000'' in: self class]. ^0].
		^(self down: n - 1 change: flag) + self answer')) new.
500 timesRepeat: [o down: 10 change: false].
o down: 10 change: true
>>> 10000

"An argument's evaluation redefines the message that it is for."
| o |
o := (Case methods: #('take: x ^1' 'change: flag flag ifTrue: [Case define: ''take: x ^2'' in: self class]'
	'run: flag ^self take: (self change: flag)')) new.
Case warm: [:flag | o run: flag] with: false then: (Array with: false with: true with: false)
>>> (1 2 2)

"A method that takes a block is redefined from within the block."
| class o sum |
class := Case methods: #('twice: aBlock aBlock value. aBlock value').
o := class new. sum := 0.
1 to: 5000 do: [:i | o twice: [i = 4001 ifTrue: [Case define: 'twice: aBlock ^0' in: class]. sum := sum + 1]].
sum
>>> 8002

"A subclass comes to override a primitive."
| class o sum |
class := Array variableSubclass: Case freshName instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: 'Cases'.
o := class new: 1. o at: 1 put: 1. sum := 0.
1 to: 5000 do: [:i |
	i = 4001 ifTrue: [Case define: 'at: i ^1000' in: class; define: 'size ^1000000' in: class].
	sum := sum + (o at: 1) + o size].
sum
>>> 1001008000

"A class comes to override new."
| class sum |
class := Case fields: 'a' methods: #('a ^a == nil ifTrue: [1] ifFalse: [a]' 'a: x a := x').
sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [Case define: 'new ^super new a: 1000' in: class class]. sum := sum + class new a].
sum
>>> 1004000

"A method of the integers changes."
| o sum |
Case define: 'caseOr: x ^self' in: Integer. o := (Case methods: #('ask: n ^n caseOr: 1000')) new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [Case define: 'caseOr: x ^x' in: SmallInteger]. sum := sum + (o ask: 1)].
sum
>>> 1004000

"A method dictionary grows, which is a become:, while its methods are in use."
| class o sum |
class := Case methods: #('answer ^1').
o := class new. sum := 0.
1 to: 5000 do: [:i | i > 4920 ifTrue: [Case define: 'filler', i printString, ' ^0' in: class]. sum := sum + o answer].
sum
>>> 5000
