"A copy that overlaps its source from above repeats the elements, in every format and at every length."
| a | a := #(1 2 3 4 5) copy. a replaceFrom: 2 to: 5 with: a startingAt: 1. a >>> (1 1 1 1 1)
| a | a := #(1 2 3 4 5) copy. a replaceFrom: 1 to: 4 with: a startingAt: 2. a >>> (2 3 4 5 5)
| s | s := String new: 500. s at: 1 put: $a; at: 2 put: $b. s replaceFrom: 3 to: 500 with: s startingAt: 1. s copyFrom: 495 to: 500 >>> 'ababab'
| s | s := String new: 500. s at: 500 put: $z. s replaceFrom: 1 to: 499 with: s startingAt: 2. s indexOf: $z >>> 499
| w | w := Bitmap new: 300. w at: 1 put: 4294967295. w replaceFrom: 2 to: 300 with: w startingAt: 1. w at: 300 >>> 4294967295

"Elements of another format are converted by the image."
(Array new: 3) replaceFrom: 1 to: 3 with: 'abc' startingAt: 1 >>> ($a $b $c)
((ByteArray new: 2) replaceFrom: 1 to: 2 with: #(7 8) startingAt: 1) asArray >>> (7 8)

"Words are unsigned."
| w | w := Bitmap new: 1. Case warm: [:n | w at: 1 put: n. w at: 1] with: 5 then: #(1073741823 1073741824 2147483648 4294967295) >>> (1073741823 1073741824 2147483648 4294967295)

"Named fields come before the elements, however many there are."
| o |
o := (Object variableSubclass: Case freshName instanceVariableNames: 'a b c d e f g h' classVariableNames: '' poolDictionaries: '' category: 'Cases') new: 2.
1 to: 10 do: [:i | o instVarAt: i put: i].
Case hot: [Array with: o size with: (o at: 1) with: (o instVarAt: 8) with: (o shallowCopy at: 2)]
>>> (2 9 8 10)

"A copy shares nothing with its original."
| a b | a := 'abc' copy. b := a shallowCopy. b at: 1 put: $x. Array with: a with: b >>> ('abc' 'xbc')
| a b | a := Bitmap new: 1. b := a shallowCopy. b at: 1 put: 9. a at: 1 >>> 0
Case hot: [(Array new: 0) == (Array new: 0)] >>> false

"New objects are blank, although their bytes come from a shared store."
Case hot: [((ByteArray new: 3) at: 2 put: 7; yourself) asArray, (ByteArray new: 3) asArray] >>> (0 7 0 0 0 0)

"Characters are unique."
Case hot: [Array with: ('abc' at: 2) == $b with: ('abc' at: 3) == ('cab' at: 1)] >>> (true true)

"Comparing and searching."
Case hot: [Array with: 'abc' < 'abd' with: 'abc' = 'abc' copy with: 'ab' < 'abc' with: 'b' < 'abc'] >>> (true true true false)
Case hot: [Array with: ('hello world' indexOf: $w) with: ('hello world' findString: 'o w' startingAt: 1) with: ('hello' findString: 'lo' startingAt: 5)] >>> (7 5 0)
((String new: 1000) at: 900 put: $x; yourself) indexOf: $x >>> 900

"Streams end, and grow."
| s n | s := ReadStream on: (1 to: 5000) asArray. n := 0. [s atEnd] whileFalse: [n := n + s next]. Array with: n with: s next >>> (12502500 nil)
| s | s := WriteStream on: (String new: 1). 1 to: 5000 do: [:i | s nextPut: $a]. s contents size >>> 5000
| s | s := ReadStream on: 'abcdef' from: 2 to: 3. Array with: s next with: s next with: s atEnd with: s next >>> ($b $c true nil)

"The library at work."
| d | d := Dictionary new. 1 to: 2000 do: [:i | d at: i * 7 put: i]. Array with: d size with: (d at: 7000) >>> (2000 1000)
| seed | seed := 1. (((1 to: 2000) collect: [:i | seed := seed * 75 + 74 \\ 65537]) asSortedCollection: [:a :b | a <= b]) at: 1000 >>> 32910
