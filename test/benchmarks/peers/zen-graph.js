// The parts of a decision graph in ZEN.
export const node = (id, type, content = {}) => ({
  id,
  name: id,
  type,
  content,
  position: { x: 0, y: 0 },
});
export const edge = (sourceId, targetId) => ({ id: `${sourceId}-${targetId}`, sourceId, targetId });
