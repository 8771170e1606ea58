"A weak slot loses its object when nothing else holds it. Immediates and named fields are not weak."
| weak kept | kept := {1}. weak := WeakArray with: {2} with: kept with: 3 with: nil. Smalltalk garbageCollect. weak asArray >>> (nil (1) 3 nil)
| o |
o := (Object weakSubclass: Case freshName instanceVariableNames: 'a b c d e f g' classVariableNames: '' poolDictionaries: '' category: 'Cases') new: 1.
[o instVarAt: 1 put: {1}; instVarAt: 7 put: {7}; at: 1 put: {8}. nil] value.
Smalltalk garbageCollect.
{o instVarAt: 1. o instVarAt: 7. o at: 1}
>>> ((1) (7) nil)

"A cycle does not keep itself, and neither does a chain of weak slots."
| weak | weak := WeakArray new: 2. [| a | a := Array new: 1. a at: 1 put: a. weak at: 1 put: a; at: 2 put: (WeakArray with: a). nil] value. Smalltalk garbageCollect. weak asArray >>> (nil nil)

"The temporaries and pending operands of compiled frames keep objects alive, even if they are never read again."
| o weak |
weak := WeakArray new: 2.
o := (Case methods: #('collect: flag in: weak flag ifTrue: [Smalltalk garbageCollect]. ^{(weak at: 1) notNil. (weak at: 2) notNil}'
	'second: a of: b ^b' 'run: flag in: weak | t | t := weak at: 1 put: Object new. ^self second: (weak at: 2 put: Object new) of: (self collect: flag in: weak)')) new.
Case warm: [:flag | o run: flag in: weak] with: false then: #(true)
>>> ((true true))

"Frames that have returned do not, nor do operands that were popped, nor the VM's caches."
| o weak |
weak := WeakArray new: 2.
o := (Case methods: #('fill: weak | t | t := weak at: 1 put: self class new. t touch' 'touch ^self'
	'run: flag in: weak self fill: weak. {1. 2. weak at: 2 put: Object new} size. flag ifTrue: [Smalltalk garbageCollect]. ^weak asArray')) new.
Case warm: [:flag | o run: flag in: weak] with: false then: #(true)
>>> ((nil nil))

"A block keeps what it copied. The temporaries of its dead home are gone."
| o weak block |
weak := WeakArray new: 2.
o := (Case methods: #('make: weak | a b | a := weak at: 1 put: {1}. b := weak at: 2 put: {2}. ^[a]')) new.
3000 timesRepeat: [block := o make: weak].
Smalltalk garbageCollect.
weak asArray
>>> ((1) nil)

"A suspended process keeps what its frames hold, until nothing holds the process."
| weak process before |
weak := WeakArray new: 1.
process := Case suspended: [| t | t := weak at: 1 put: {1}. Processor activeProcess suspend].
Smalltalk garbageCollect. before := weak first notNil.
process := nil. Smalltalk garbageCollect.
{before. weak first}
>>> (true nil)

"A hot loop reads a weak slot afresh."
| weak n | weak := WeakArray new: 1. weak at: 1 put: Object new. n := 0.
[| kept | kept := weak at: 1 put: Object new. 1 to: 5000 do: [:i | i = 4001 ifTrue: [kept := nil. Smalltalk garbageCollect]. (weak at: 1) ifNotNil: [n := n + 1]]] value.
n
>>> 4000

"Finalization runs once the object has gone."
| done | done := Semaphore new. [Object new toFinalizeSend: #perform: to: done with: #signal. nil] value. Smalltalk garbageCollect. done wait. true >>> true

"Enumeration after a collection finds only the living."
| class kept | class := Case methods: #(). kept := (1 to: 3) collect: [:i | class new]. 5000 timesRepeat: [class new]. Smalltalk garbageCollect. class allInstances size >>> 3
