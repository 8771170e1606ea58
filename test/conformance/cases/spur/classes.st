"The class builder reshapes a class under a running loop, whose accessors then use other fields."
| class o sum |
class := Case fields: 'a' methods: #().
class compile: 'a ^a' classified: 'cases' withStamp: 'cases' notifying: nil.
o := class new. o instVarAt: 1 put: 1. sum := 0.
1 to: 5000 do: [:i |
	i = 4001 ifTrue: [Object subclass: class name instanceVariableNames: 'p q r s t u v a' classVariableNames: '' poolDictionaries: '' category: 'Cases'].
	sum := sum + o a + class new class instSize].
{sum. o instVarAt: 8}
>>> (17000 1)

"Two classes trade places, and so do their instances' references to them. Not from Cog: its class table is left half changed."
| a b x y sum |
a := Case methods: #('answer ^1'). b := Case methods: #('answer ^1000'). x := a new. y := b new. sum := 0.
1 to: 5000 do: [:i | i = 4001 ifTrue: [a become: b. a flushCache]. sum := sum + x answer + (y answer * 2)].
a become: b.
{sum. x class == a}
>>> (9006000 true)

"A class adopts an instance whose layout fits."
| a b | a := Case fields: 'x' methods: #(). b := Case fields: 'y' methods: #('answer ^1'). (b adoptInstance: (a := a new)) == b and: [a answer = 1] >>> true
Case primitive: 160 on: Point with: {Object new} >>> bad argument
Case primitive: 160 on: Point with: {3} >>> bad argument
| text | text := 'abc' copy. ByteArray adoptInstance: text. text asArray >>> (97 98 99)
| bytes | bytes := #[1 0 0 0 2 0 0 0] copy. WordArray adoptInstance: bytes. bytes asArray >>> (1 2)
Case primitive: 160 on: WordArray with: {#[1 2 3] copy} >>> bad argument
| n | n := (2 raisedTo: 64) + 5. ByteArray adoptInstance: n. n asArray >>> (5 0 0 0 0 0 0 0 1)
| bytes | bytes := #[5 0 0 0 0 0 0 0 1] copy. LargePositiveInteger adoptInstance: bytes. bytes + 1 >>> 18446744073709551622

"A class is made without the class builder."
| class | class := Behavior basicNew. class instVarAt: 1 put: Point; instVarAt: 2 put: MethodDictionary new; instVarAt: 3 put: Point format. Case hot: [(class basicNew instVarAt: 1 put: 3; yourself) x] >>> 3

"A class's format changes while compiled code makes its instances."
| class last |
class := Case fields: 'a' methods: #().
1 to: 5000 do: [:i | i = 4001 ifTrue: [class instVarAt: 3 put: class format + 7; flushCache]. last := class basicNew].
last instVarAt: 8 put: 5; instVarAt: 8
>>> 5
