/** Whether the two entries hold the same code, and whether an event that the kit sends reaches core's observer. */
module.exports = function compareEntries(core, kit) {
  const heard = [];
  const stop = core.observe(({ type }) => heard.push(type));
  kit.emit({ type: 'rejected', name: 'gate', error: new core.BulkheadFullError() });
  stop();
  return JSON.stringify({ isOneCopy: core.readOptions === kit.readOptions, heard });
};
