export * from '../../src-solver/format'
