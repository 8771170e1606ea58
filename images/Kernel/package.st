Package { #name : 'Kernel' }
