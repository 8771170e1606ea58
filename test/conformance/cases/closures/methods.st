"Any object can stand in a method dictionary, and is sent run:with:in:."
| class o sum |
class := Case methods: #('plus: n ^1'). o := class new. sum := 0.
1 to: 8000 do: [:i |
	i = 4001 ifTrue: [
		class methodDict at: #plus: put: (Case methods: #('run: selector with: arguments in: receiver ^selector numArgs * arguments first' 'flushCache')) new.
		#plus: flushCache].
	sum := sum + (o plus: 1000)].
class methodDict removeKey: #plus:.
sum
>>> 4004000

"A class without a method dictionary has its superclass sent cannotInterpret:."
| class o methods |
class := Case below: (Case methods: #('cannotInterpret: m ^m arguments')) fields: '' methods: #('at: i ^0'). o := class new.
Case hot: [o at: 1]. methods := class instVarAt: 2.
class instVarAt: 2 put: nil; flushCache.
[Case hot: [o at: 7]] ensure: [class instVarAt: 2 put: methods; flushCache]
>>> (7)

"A method that is in no class runs."
| method | method := Case compile: 'plus: n ^self + n' in: Number. Case warm: [:each | each withArgs: #(2) executeMethod: method] with: 1 then: #(0.5 5) >>> (2.5 7)
Case try: [3 withArgs: #(1 2) executeMethod: (Case compile: 'plus: n ^self + n' in: Number)] >>> Error

"One method serves under two selectors and in two classes."
| a b |
a := Case fields: 'x' methods: #('x: n x := n' 'get ^x + self offset' 'offset ^1'). b := Case fields: 'y' methods: #('x: n y := n' 'offset ^2').
b addSelector: #size withMethod: (a compiledMethodAt: #get).
Case hot: [{(a new x: 10) get. (b new x: 20) size}]
>>> (11 22)

"A literal is replaced in a method that has been compiled. Not from Cog: its machine code keeps the old one."
| class o method sum |
class := Case methods: #('answer ^77 + 0'). o := class new. method := class compiledMethodAt: #answer. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [method literalAt: 1 put: 1000. method flushCache]. sum := sum + o answer].
sum
>>> 1308000

"A literal array is changed in place."
| o sum |
o := (Case methods: #('cell ^#(1)' 'answer ^self cell at: 1')) new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [o cell at: 1 put: 1000]. sum := sum + o answer].
sum
>>> 1004000

"A copy of a method is given another bytecode: the push of 1 becomes a push of 2."
| class o copy |
class := Case methods: #('answer ^1 + 0'). o := class new.
Case hot: [o answer].
copy := (class compiledMethodAt: #answer) withArgs: #() executeMethod: (Case compile: 'copy <primitive: 148>' in: Object).
copy at: copy initialPC put: (copy at: copy initialPC) + 1.
{o withArgs: #() executeMethod: copy. o answer}
>>> (2 1)

"perform: checks the number of arguments, and passes on what is not understood."
Case warm: [:selector | Case try: [3 perform: selector with: 4]] with: #+ then: #(abs zork:) >>> (Error MessageNotUnderstood)
Case hot: [[3 perform: 4] on: MessageNotUnderstood do: [:e | e message selector]] >>> 4
Case try: [3 perform: #+ withArguments: 4] >>> Error

| top o |
top := Case methods: #('answer ^1'). o := (Case below: top fields: '' methods: #('answer ^2')) new.
Case hot: [{o perform: #answer withArguments: #() inSuperclass: top. Case try: [o perform: #size withArguments: #() inSuperclass: Array]}]
>>> (1 Error)

"When a message to super is not understood, doesNotUnderstand: is also looked up from the superclass."
| o | o := (Case methods: #('size ^super printOn: nil and: nil' 'doesNotUnderstand: m ^m selector')) new. Case hot: [o size] >>> MessageNotUnderstood

"== and class are never looked up, when they are sent by their bytecodes."
| o | o := (Case methods: #('== x ^1')) new. Case hot: [{o == o. o perform: #== with: o}] >>> (true 1)

"A class without a superclass makes a proxy."
| class o |
class := Case fields: 'target' methods: #('target: x target := x' 'doesNotUnderstand: m ^m sendTo: target'). o := class new target: #(4 5).
class superclass removeSubclass: class. class superclass: nil; flushCache.
[Case hot: [{o size. o at: 2. o isNil. o printString size}]] ensure: [class superclass: Object; flushCache]
>>> (2 5 false 6)
