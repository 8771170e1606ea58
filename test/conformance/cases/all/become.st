"Every reference changes: temporaries, fields, elements and the receiver."
| a b holder |
a := Array with: 1. b := 'xy' copy. holder := Array with: a with: b.
a become: b.
Array with: a with: b with: holder
>>> ('xy' (1) ('xy' (1)))

| o |
o := (Case fields: 'x' methods: #('x: n x := n' 'swap: other | before | before := x. self become: other. ^Array with: before with: x')).
Case hot: [(o new x: 1) swap: (o new x: 2)]
>>> (1 2)

"A hot loop has seen only one class, size and format in a variable."
| a sum |
a := Array with: 1. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [a become: (ByteArray new: 1000)]. sum := sum + a size + (a at: 1)].
sum
>>> 1008000

| a sum |
a := Array with: 1. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [a become: ((Array new: 1000) atAllPut: 2; yourself)]. sum := sum + a size + (a at: a size)].
sum
>>> 1010000

| a b sum |
a := (Case methods: #('answer ^1')) new. b := (Case fields: 'x y' methods: #('answer ^1000')) new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [a become: b]. sum := sum + a answer].
sum
>>> 1004000

"The swap is frequent, and so is itself in compiled code."
| a b sum |
a := (Case methods: #('answer ^1')) new. b := (Case methods: #('answer ^1000')) new. sum := 0.
1 to: 1500 do: [:i | i > 1480 ifTrue: [a become: b]. sum := sum + a answer + (b answer * 2)].
sum
>>> 2991510

"A literal of a compiled method is swapped."
| o sum |
o := (Case methods: #('list ^#(1)' 'first ^#(1 2) at: 1' 'size ^self list size')) new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [o list become: (Array new: 1000)]. sum := sum + o size].
sum
>>> 1004000

"Floats and large integers that live in the heap can be swapped with anything."
| a b | a := 1.0e100 * 2. b := 'text' copy. a become: b. Array with: a with: b > 1 >>> ('text' true)
| a b | a := 2 raisedTo: 100. b := 3 raisedTo: 100. a become: b. Array with: a \\ 2 with: b \\ 2 >>> (1 0)

"Enumeration finds objects that only a running frame holds."
| class o | class := Case methods: #(). o := class new. Array with: class someInstance == o with: o nextInstance >>> (true nil)
| class |
class := Case methods: #('count | a b n | a := self class new. b := self class new. n := 0. 1 to: 5000 do: [:i | i = 5000 ifTrue: [n := self class allInstances size]]. ^a == b ifFalse: [n]').
class new count
>>> 3
