"
The code of a block. My last literal is the code in which the block is written.
"
Class {
	#name : 'CompiledBlock',
	#superclass : 'CompiledCode',
	#type : 'compiledMethod',
	#category : 'Kernel-Classes'
}

{ #category : 'accessing' }
CompiledBlock >> outerCode [
	^ self literalAt: self numLiterals
]

{ #category : 'accessing' }
CompiledBlock >> method [
	^ self outerCode method
]

{ #category : 'accessing' }
CompiledBlock >> methodClass [
	^ self method methodClass
]

{ #category : 'accessing' }
CompiledBlock >> selector [
	^ self method selector
]

{ #category : 'printing' }
CompiledBlock >> printOn: aStream [
	aStream nextPutAll: '[] in '; print: self method
]
