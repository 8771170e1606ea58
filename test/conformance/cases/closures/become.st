"One-way become: reaches a hot loop's temporary, a receiver, a block's copied value and a pending operand."
| o | o := (Case methods: #('run | a sum | a := {1}. sum := 0. 1 to: 5000 do: [:i | i = 4001 ifTrue: [a becomeForward: {1000. 0}]. sum := sum + (a at: 1)]. ^sum')) new. o run >>> 1004000

| class |
class := Case fields: 'x' methods: #('x: n x := n' 'run: other | sum | sum := 0. 1 to: 5000 do: [:i | i = 4001 ifTrue: [self becomeForward: other]. sum := sum + x]. ^sum').
(class new x: 1) run: (class new x: 1000)
>>> 1004000

| o |
o := (Case methods: #('run: flag | a | a := {1}. ^{a. self swap: a if: flag then: [a]}'
	'swap: a if: flag then: aBlock flag ifTrue: [a becomeForward: ''new'' copy]. ^aBlock value')) new.
Case warm: [:flag | o run: flag] with: false then: #(true)
>>> (('new' 'new'))

"It reaches the literals of compiled code, and the bindings of globals."
| o sum |
o := (Case methods: #('text ^''a''' 'size ^''abc'' size + self text size')) new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [o text becomeForward: (String new: 1000)]. sum := sum + o size].
sum
>>> 1019000

| o sum |
Smalltalk at: #CaseBinding put: 1.
o := (Case methods: #('read ^CaseBinding + 0')) new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [(Smalltalk associationAt: #CaseBinding) becomeForward: #CaseBinding -> 1000]. sum := sum + o read].
sum
>>> 1004000

"It reaches the stack of another process."
| a result process |
a := {1}.
process := Case suspended: [| mine | mine := a. Processor activeProcess suspend. result := mine].
a becomeForward: {2}. process resume.
result
>>> (2)

"A method that compiled code calls, or has inlined, becomes another."
| class o sum |
class := Case methods: #('answer ^1 + 0'). o := class new. sum := 0.
1 to: 5000 do: [:i |
	i = 4001 ifTrue: [(class compiledMethodAt: #answer) becomeForward: (Case compile: 'answer ^1000 + 0' in: class). #answer flushCache].
	sum := sum + o answer].
sum
>>> 1004000

"Not from Cog: it crashes when two methods that it has compiled are swapped."
| class o sum |
class := Case methods: #('a ^1 + 0' 'b ^1000 + 0'). o := class new. sum := 0.
1 to: 5000 do: [:i |
	i = 4001 ifTrue: [(class compiledMethodAt: #a) become: (class compiledMethodAt: #b). class flushCache].
	sum := sum + o a + (o b * 2)].
sum
>>> 9006000

"A class becomes another, and its instances follow."
| old new o sum |
old := Case methods: #('answer ^1'). new := Case methods: #('answer ^1000'). o := old new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [Smalltalk removeKey: old name. old superclass removeSubclass: old. old becomeForward: new. new flushCache]. sum := sum + o answer].
{sum. o class == new}
>>> (1004000 true)

"An object changes class while one of its methods loops."
| other |
other := Case fields: 'x' methods: #('answer ^1000').
(Case fields: 'x' methods: #('answer ^1'
	'run: example | sum | sum := 0. 1 to: 5000 do: [:i | i = 4001 ifTrue: [self primitiveChangeClassTo: example]. sum := sum + self answer]. ^sum')) new run: other new
>>> 1004000

"A class is given another superclass, or another method dictionary."
| class o sum |
class := Case below: (Case methods: #('answer ^1')) fields: '' methods: #(). o := class new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [class superclass: (Case methods: #('answer ^1000')). class flushCache]. sum := sum + o answer].
sum
>>> 1004000

| class o sum |
class := Case methods: #('answer ^1'). o := class new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [class instVarAt: 2 put: (Case methods: #('answer ^1000')) methodDict. class flushCache]. sum := sum + o answer].
sum
>>> 1004000

"Many pairs at once. Nothing changes if any of them is unfit."
| a b | a := {{1}. {2}}. b := {{3}. {4}}. a elementsExchangeIdentityWith: b. {a. b} >>> (((3) (4)) ((1) (2)))
| a b | a := {{1}. 2}. b := {{3}. {4}}. {Case try: [a elementsExchangeIdentityWith: b]. a. b} >>> (Error ((1) 2) ((3) (4)))
Case try: [{{1}} elementsExchangeIdentityWith: #()] >>> Error
Case try: [3 becomeForward: {1}] >>> Error

"The hash stays with the references, so hashed collections still find the object."
| a b set | a := Object new. b := Object new. set := IdentitySet with: a. a become: b. set includes: a >>> true
| a b hash | a := Object new. b := Object new. hash := a identityHash. a becomeForward: b. b identityHash = hash >>> true
| a b hash | a := Object new. b := Object new. hash := b identityHash. a identityHash. a becomeForward: b copyHash: false. a identityHash = hash >>> true
