"Lets an image that runs on Dorado switch the JIT for single methods. Any image with named primitives can file this in. On another VM the switches do nothing, and no method is jitted."!

!CompiledMethod methodsFor: 'dorado jit'!
jitDisable
	"From now on only the interpreter runs me and my blocks, also where I am running already."
	<primitive: 'primitiveDisable' module: 'DoradoJit'>
	^ self! !

!CompiledMethod methodsFor: 'dorado jit'!
jitEnable
	"Let me be compiled again once I am hot."
	<primitive: 'primitiveEnable' module: 'DoradoJit'>
	^ self! !

!CompiledMethod methodsFor: 'dorado jit'!
isJitted
	"Whether I, or one of my blocks or loops, run as JavaScript at the moment."
	<primitive: 'primitiveIsJitted' module: 'DoradoJit'>
	^ false! !

!CompiledMethod methodsFor: 'dorado jit'!
jitSource
	"The JavaScript that the JIT has made of me, or nil."
	<primitive: 'primitiveSource' module: 'DoradoJit'>
	^ nil! !
