/** Made by the build: the bundled image, deflated and in base 64. As a module, it gets through any bundler. */
declare module 'dorado:image' {
  const packed: string;
  export default packed;
}
