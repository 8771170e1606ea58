"One site meets more and more classes."
| objects sum |
objects := (1 to: 12) collect: [:i | (Case methods: (Array with: 'answer ^', i printString, ' + 0')) new].
sum := 0.
1 to: 24000 do: [:i | sum := sum + (objects at: i \\ (i // 2001 + 1) + 1) answer].
sum
>>> 90014

"nil, booleans, integers, floats and characters are receivers like any other."
Case warm: [:each | each isNil] with: 3 then: (Array with: nil with: false with: 1.5 with: $a) >>> (true false false false)
Case warm: [:each | each class name] with: 3 then: (Array with: nil with: false with: true with: $a) >>> (UndefinedObject False True Character)
Case warm: [:each | each size] with: #(1 2) then: (Array with: 'abc' with: (1 to: 4) with: Set new with: (ByteArray new: 5)) >>> (3 4 0 5)
Case warm: [:each | each at: 2] with: #(1 2) then: (Array with: 'abc' with: (5 to: 9) with: (Bitmap new: 2) with: #xyz) >>> ($b 6 0 $y)

"The special selectors are ordinary messages to other classes."
| o |
o := (Case methods: #('+ x ^1' '< x ^2' 'at: i ^3' 'size ^4' 'value ^5' 'value: x ^6' '= x ^7' 'x ^8' 'new ^9' '@ y ^10')) new.
(Case warm: [:a | a + 1] with: 1 then: (Array with: o)), (Case warm: [:a | a < 1] with: 1 then: (Array with: o)),
(Case warm: [:a | a at: 1] with: #(1) then: (Array with: o)), (Case warm: [:a | a size] with: #(1) then: (Array with: o)),
(Case warm: [:a | a value] with: [1] then: (Array with: o)), (Case warm: [:a | a value: 1] with: [:b | b] then: (Array with: o)),
(Case warm: [:a | a = 1] with: 1 then: (Array with: o)), (Case warm: [:a | a x] with: 1 @ 2 then: (Array with: o)),
(Case warm: [:a | a new] with: Object then: (Array with: o)), (Case warm: [:a | a @ 1] with: 1 then: (Array with: o))
>>> (1 2 3 4 5 6 7 8 9 10)

"super starts above the method's class, not the receiver's."
| a b c |
a := Case methods: #('list ^1').
b := Case below: a fields: '' methods: #('list ^super list * 10 + 2').
c := Case below: b fields: '' methods: #('list ^(#(0) collect: [:each | super list * 10 + 3]) first').
c := (Case below: c fields: '' methods: #()) new.
Case hot: [c list]
>>> 123

"doesNotUnderstand: gets a new message each time."
| o |
o := (Case methods: #('doesNotUnderstand: m ^m')) new.
Case hot: [Array with: (o at: 1 ifAbsent: 2) arguments with: (o + 3) selector size with: o first == o first]
>>> ((1 2) 1 false)

"perform:"
Case hot: [Array with: (3 perform: #+ with: 4) with: (3 perform: #between:and: withArguments: #(1 5))] >>> (7 true)
Case warm: [:selector | 12 perform: selector with: 5] with: #+ then: #(- * // max: = ) >>> (7 60 2 12 false)
Case hot: [3 perform: #perform:with: with: #+ with: 4] >>> 7

"Arguments are evaluated in order, and before a later one changes what they read."
| x | Case hot: [x := 1. Array with: x with: (x := x + 1) with: x + (x := 10) with: x] >>> (1 2 12 10)
| o | o := (Case fields: 'x' methods: #('bump x := x + 1. ^100' 'run x := 1. ^x + self bump + x')) new. Case hot: [o run] >>> 103

"Many arguments, temporaries and fields."
| o |
o := (Case fields: 'a b c d e f g h i j k l m n o p q r' methods: #(
	'a: v1 b: v2 c: v3 d: v4 e: v5 f: v6 g: v7 h: v8 a := v1. f := v2. g := v3. h := v4. p := v5. q := v6. r := v7. ^v8'
	'sum ^a + (f * 10) + (g * 100) + (h * 1000) + (p * 10000) + (q * 100000) + (r * 1000000)')) new.
Case hot: [Array with: (o a: 1 b: 2 c: 3 d: 4 e: 5 f: 6 g: 7 h: 8) with: o sum with: (o instVarAt: 18) with: o shallowCopy sum]
>>> (8 7654321 7 7654321)

"A global is read afresh each time."
| o sum |
Smalltalk at: #CaseGlobal put: 1.
o := (Case methods: #('read ^CaseGlobal')) new.
sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [Smalltalk at: #CaseGlobal put: 1000]. sum := sum + o read].
sum
>>> 1004000

"A primitive that fails runs its method's code."
| o |
o := (Case methods: #('at: i <primitive: 60> ^i * 2' 'plus: x <primitive: 1> ^x')) new.
Case hot: [Array with: (o at: 4) with: (o plus: 5)]
>>> (8 5)

"Deep recursion."
(Case methods: #('down: n ^n = 0 ifTrue: [0] ifFalse: [(self down: n - 1) + 1]')) new down: 20000 >>> 20000
