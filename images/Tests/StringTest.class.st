"
Characters, strings and symbols.
"
Class {
	#name : 'StringTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
StringTest >> testCharacters [
	self assert: {$a value. $a asUppercase. $7 digitValue. $f digitValue. 97 asCharacter} equals: #(97 $A 7 15 $a).
	self
		assert: {$a isVowel. $é isLetter. $_ isLetter. $A isUppercase. $1 isLowercase}
		equals: #(true true false true false).
	self
		assert: ({$a. Character space. Character value: 1} collect: #printString)
		equals: #('$a' 'Character space' 'Character value: 1')
]

{ #category : 'tests' }
StringTest >> testComparing [
	self assert: 'abc' < 'abd' & ('ab' < 'abc') & ('Z' < 'a').
	self assert: 'abc' = #abc & (#abc = 'abc').
	self deny: 'abc' = #($a $b $c).
	self assert: ('abc' sameAs: 'ABC').
	self assert: 'abc' asWideString equals: 'abc'.
	self assert: 'abc' asWideString hash equals: 'abc' hash
]

{ #category : 'tests' }
StringTest >> testWideningInPlace [
	| string |
	string := 'abc' copy.
	string at: 2 put: $λ.
	self assert: string equals: 'aλc'.
	self assert: string class equals: WideString.
	self assert: 'a' , 'λ' , 'b' equals: 'aλb'.
	self assert: (String streamContents: [:stream | stream nextPutAll: 'é'; nextPut: $😀; print: 1]) equals: 'é😀1'
]

{ #category : 'tests' }
StringTest >> testUnicodeCase [
	self needsDorado.
	self assert: 'γειά Straße' asUppercase equals: 'ΓΕΙΆ STRAßE'.
	self assert: $語 isLetter
]

{ #category : 'tests' }
StringTest >> testEncodings [
	self assert: 'aé€😀' utf8Encoded equals: #[97 195 169 226 130 172 240 159 152 128].
	self assert: 'aé€😀' utf8Encoded utf8Decoded equals: 'aé€😀'.
	self should: [#[192 128] utf8Decoded] raise: Error.
	self should: [#[226 130] utf8Decoded] raise: Error.
	self
		assert: (#(#[233] #[239 187 191 195 169] #[255 254 233 0] #[254 255 216 61 222 0]) collect: #decoded)
		equals: #('é' 'é' 'é' '😀')
]

{ #category : 'tests' }
StringTest >> testSymbols [
	self assert: ('fo' , 'o') asSymbol == #foo.
	self assert: 'λ' asSymbol == #λ.
	self assert: 'foo' asWideString asSymbol == #foo.
	self
		assert: (#(#foo #at:put: #+ #'a b' #'') collect: #printString)
		equals: #('#foo' '#at:put:' '#+' '#''a b''' '#''''').
	self assert: (#(#foo #at:put: #+) collect: #numArgs) equals: #(0 2 1).
	self deny: (#foo , #bar) isSymbol.
	self should: [#foo at: 1 put: $g] raise: ModificationForbidden
]

{ #category : 'tests' }
StringTest >> testSplittingAndJoining [
	self assert: ' a  b c ' substrings equals: #('a' 'b' 'c').
	self assert: ('a,,b' splitOn: $,) asArray equals: #('a' '' 'b').
	self assert: (', ' split: 'a, b') asArray equals: #('a' 'b').
	self assert: ('a;b,c' findTokens: ',;') asArray equals: #('a' 'b' 'c').
	self assert: (', ' join: #('a' 2 #c)) equals: 'a, 2, c'.
	self assert: ('a' , String crlf , 'b' , String cr , String lf , String lf , 'c') lines equals: #('a' 'b' '' 'c')
]

{ #category : 'tests' }
StringTest >> testSearching [
	self
		assert: {'banana' indexOf: $n. 'banana' lastIndexOf: $n. 'banana' findString: 'nan'. 'banana' findString: 'x'}
		equals: #(3 5 3 0).
	self assert: ('banana' copyReplaceAll: 'an' with: 'λ') equals: 'bλλa'.
	self
		assert: (#('a*c' '*' '#b*' 'a*d' '' 'ab') collect: [:each | each match: 'ABC'])
		equals: #(true true true false false false)
]

{ #category : 'tests' }
StringTest >> testReshaping [
	self
		assert: {'  a b ' trimBoth. '  ' trimLeft. '' trimBoth. 'ab' padLeftTo: 4. 'hello' capitalized. 'abc' reversed}
		equals: #('a b' '' '' '  ab' 'Hello' 'cba').
	self assert: ('{1} and \{{2}}' format: #(3 'x')) equals: '3 and {x}'.
	self assert: ('{name}' format: {'name' -> 5} asDictionary) equals: '5'.
	self assert: ('abc' collect: #value) equals: #(97 98 99).
	self assert: ('hello' select: #isVowel) equals: 'eo'.
	self assert: 'cab' sorted equals: 'abc'.
	self assert: 'it''s' printString equals: '''it''''s'''.
	self should: ['a' , 3] raise: Error
]

{ #category : 'tests' }
StringTest >> testTemplates [
	self assert: ('<1p> and <2s><n>' expandMacrosWith: 'a' with: 'b') equals: '''a'' and b' , String lf.
	self assert: ('abcdefghij' contractTo: 8) equals: 'abc...ij'
]
