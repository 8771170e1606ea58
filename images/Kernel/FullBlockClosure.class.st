"
A block whose code is an object of its own, a CompiledBlock.
"
Class {
	#name : 'FullBlockClosure',
	#superclass : 'BlockClosure',
	#type : 'variable',
	#instVars : [ 'receiver' ],
	#category : 'Kernel'
}

{ #category : 'accessing' }
FullBlockClosure >> receiver [
	^ receiver
]
