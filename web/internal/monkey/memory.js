// Lets a page or a worker say how much memory its WebAssembly program has.
{
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    self.programMemory = () => instance.exports.mem.buffer.byteLength;
    return instance;
  };
}
