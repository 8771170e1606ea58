"Mirror primitives work on their first argument, and send it nothing."
| o | o := (Case methods: #('size ^0' 'basicSize ^0' 'at: i ^0' 'instVarAt: i ^0')) new.
Case hot: [{thisContext objectSize: #(1 2 3). thisContext objectClass: 3. thisContext object: #(4 5) basicAt: 2. thisContext object: 6 @ 7 instVarAt: 2. thisContext object: o eqeq: o}]
>>> (3 SmallInteger 5 7 true)
| a p | a := {1}. p := 1 @ 2. thisContext object: a basicAt: 1 put: 8; object: p instVarAt: 1 put: 9. {a. p} >>> ((8) 9@2)
thisContext object: 3 perform: #+ withArguments: #(4) inClass: SmallInteger >>> 7
Case primitive: 188 on: nil with: {3. #(4). Case compile: 'plus: n ^self + n' in: Number} >>> 7
Case primitive: 189 on: 3 with: {4. Case compile: 'plus: n ^self + n' in: Number} >>> 7

"The simulator tries a primitive without its method."
{Case primitive: 118 on: 3 with: #(1 (4)). Case primitive: 118 on: 3 with: #(1 (nil)). Case primitive: 118 on: #(7) with: #(60 (2))} >>> (7 failed bad index)
thisContext tryNamedPrimitiveIn: (Integer compiledMethodAt: #digitCompare:) for: (2 raisedTo: 70) withArgs: {2 raisedTo: 71} >>> -1

"A primitive that does not exist fails."
Case primitive: 999 on: nil with: #() >>> failed
(Case primitive: '''nothing'' module: ''NoPlugin''' on: nil with: #()) isSymbol >>> true

"The reasons for which indexing fails."
#(0 1 3 nil 1.0) collect: [:index | Case primitive: 60 on: #(7 8) with: {index}] >>> (bad index 7 bad index bad argument bad argument)
{3. nil. 1 @ 2. 'a'} collect: [:each | Case primitive: 60 on: each with: #(1)] >>> (inappropriate operation bad receiver bad receiver 97)
#(255 256 -1 nil) collect: [:value | Case primitive: 61 on: (ByteArray new: 1) with: {1. value}] >>> (255 bad argument bad argument bad argument)
{3. nil. 1 @ 2. 'ab'. 2 raisedTo: 70} collect: [:each | Case primitive: 62 on: each with: #()] >>> (bad receiver bad receiver bad receiver 2 9)
#(0 1 2 3) collect: [:index | Case primitive: 73 on: 7 @ 8 with: {index}] >>> (bad index 7 8 bad index)
{Case primitive: 73 on: #(7) with: #(1). Case primitive: 173 on: #(7) with: #(1). Case primitive: 173 on: 'a' with: #(1). Case primitive: 173 on: 3 with: #(1)} >>> (bad index 7 97 bad receiver)
| method | method := Case compile: 'a ^77' in: Object. {Case primitive: 60 on: method with: #(1). Case primitive: 68 on: method with: #(2). Case primitive: 68 on: method with: #(9). Case primitive: 173 on: method with: #(1)} >>> (bad index 77 bad index unsupported operation)

"The reasons for which copying fails."
#((1 2 (8 9) 1) (0 1 (8 9) 1) (1 3 (8 9 9) 1) (1 2 (8 9) 2) (2 1 (8 9) 1) (3 1 (8 9) 1) (1 2 'ab' 1) (1 nil (8 9) 1)) collect: [:arguments | Case primitive: 105 on: {1. 2} with: arguments] >>> ((8 9) bad index bad index bad index (1 2) bad index inappropriate operation bad argument)
{Case primitive: 168 on: 1 @ 2 with: {3 @ 4}. Case primitive: 168 on: 1 @ 2 with: {3 -> 4}. Case primitive: 168 on: {1} with: #((2 3)). Case primitive: 168 on: 'ab' copy with: #('cd')} >>> (3@4 bad argument bad argument 'cd')

"The reasons for which making an object fails."
{Array. SmallInteger. CompiledMethod. Point} collect: [:each | Case primitive: 70 on: each with: #()] >>> (bad receiver bad receiver bad receiver nil@nil)
#(1 -1 nil 2.0) collect: [:size | Case primitive: 71 on: Array with: {size}] >>> ((nil) bad argument bad argument bad argument)
{Case primitive: 71 on: Point with: #(0). Case primitive: 71 on: Point with: #(1). Case primitive: 71 on: CompiledMethod with: #(1)} >>> (nil@nil bad receiver bad receiver)

"SmallInteger arithmetic fails where the answer is not a SmallInteger."
#((1 nil) (10 2) (10 0) (11 0) (12 0) (13 0) (17 70) (17 nil)) collect: [:each | Case primitive: each first on: 7 with: {each second}] >>> (failed failed failed failed failed failed failed failed)
{Case primitive: 1 on: SmallInteger maxVal with: #(1). Case primitive: 9 on: SmallInteger minVal with: #(-1). Case primitive: 12 on: SmallInteger minVal with: #(-1)} >>> (failed failed failed)

"A method with a failed primitive gets the reason each time, and nil when there is none."
| o | o := (Array variableSubclass: Case freshName instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: 'Cases').
Case define: 'get: i <primitive: 60 error: reason> ^reason' in: o; define: 'plus: i <primitive: 41 error: reason> ^reason' in: o.
o := o new: 1. o at: 1 put: 5.
(Case warm: [:i | o get: i] with: 1 then: #(2 nil 1)), (Case warm: [:i | o get: i] with: 2 then: #(1 nil 2))
>>> (bad index bad argument 5 5 bad argument bad index)

"Hashes of strings must be those under which the image has filed them."
Case hot: [{'' hash. 'a' hash. 'Smalltalk' hash. 12345 hashMultiply}] >>> (52 248014225 8646073 147466469)
{#(1 2) pointsTo: 2. (1 @ 2) pointsTo: 3. 'ab' pointsTo: 97} >>> (true false false)
