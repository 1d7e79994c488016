export { eigenvalues } from './eigenvalues';
export { hermitianSquareRoot } from './hermitianSquareRoot';
