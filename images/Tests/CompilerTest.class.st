"
Evaluating and filing in.
"
Class {
	#name : 'CompilerTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'running' }
CompilerTest >> setUp [
	self needsDorado
]

{ #category : 'running' }
CompilerTest >> tearDown [
	(Smalltalk classNamed: 'Scratch') ifNotNil: [:class | class removeFromSystem].
	Undeclared removeKey: #Scratch ifAbsent: []
]

{ #category : 'tests' }
CompilerTest >> testEvaluate [
	self assert: (Compiler evaluate: '| a | a := 3. a + 4') equals: 7.
	self assert: (Compiler evaluate: '') equals: nil.
	self assert: (Compiler evaluate: 'x * y' for: 3 @ 4) equals: 12.
	self
		assert: (Compiler evaluate: '{#(a (1.5 ''λ'')). 1e-2. 1.50s2. [:x | [x]] value: 1; numArgs}')
		equals: {#(a (1.5 'λ')). 1 / 100. 1.5s. 1}
]

{ #category : 'tests' }
CompilerTest >> testWorkspaceVariablesPersist [
	self assert: (Workspace new evaluate: 'total := 4'; evaluate: 'total * 2') equals: 8.
	self should: [Workspace new evaluate: 'total'] raise: SyntaxError
]

{ #category : 'tests' }
CompilerTest >> testSyntaxError [
	self
		should: [Workspace new evaluate: '1.' , String crlf , '2 + + 3' named: 'sum.st']
		raise: SyntaxError
		withExceptionDo: [:error |
		self
			assert: error messageText lines
			equals: #('sum.st:2:5: expected an expression but found +' '2 + + 3' '    ^').
		self assert: {error line. error column. error isIncomplete} equals: #(2 5 false)].
	self assert: ([Compiler evaluate: '[1'] on: SyntaxError do: [:error | error isIncomplete])
]

{ #category : 'tests' }
CompilerTest >> testAClassMayBeMentionedBeforeItExists [
	| block |
	block := Compiler evaluate: '[Scratch new]'.
	self should: [block value] raise: UndeclaredVariable.
	Object subclass: #Scratch.
	self assert: block value printString equals: 'a Scratch'
]

{ #category : 'tests' }
CompilerTest >> testChunks [
	| text |
	text := 'Object subclass: #Scratch instanceVariableNames: ''a''! !Scratch methodsFor: ''x''! shout a _ ''Hi!!''. ^a! ! Scratch new shout!'.
	self assert: (Compiler fileIn: text named: 'chunks.st') equals: 'Hi!'
]

{ #category : 'tests' }
CompilerTest >> testTonel [
	| class |
	Compiler
		fileIn: '"Hello" Class { #name : #Scratch, #superclass : #Object, #classInstVars : [ ''n'' ] }
			Scratch class >> initialize [ n := 5 ] { #category : #access } Scratch class >> n [ ^ n ]'
		named: 'Scratch.class.st'.
	class := Smalltalk at: #Scratch.
	self assert: {class n. class comment. (class class >> #n) category} equals: #(5 'Hello' #access)
]

{ #category : 'tests' }
CompilerTest >> testStoreString [
	{#(1 $a 'b'). 1 / 3. -1 @ -2. {1 -> Character cr} asDictionary. #(1 2) asOrderedCollection. 3 seconds. 1.0e100}
		do: [:each |
		self assert: (Compiler evaluate: each storeString) equals: each]
]

{ #category : 'tests' }
CompilerTest >> testAMisspeltVariableInAMethod [
	| class |
	class := Object subclass: #Scratch.
	self should: [class compile: 'one ^ scratchTotal'] raise: Warning withExceptionDo: [:warning |
		self assert: warning messageText lines first equals: 'source:1:7: scratchTotal is not declared'].
	Undeclared removeKey: #scratchTotal ifAbsent: []
]
