export { cellAddress, columnLetters } from '../../shared/formats/address';
