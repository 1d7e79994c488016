import { expect, it } from 'vitest';
import manifest from '../../../package.json';

const { menus } = manifest.contributes;

/** The entries whose pattern matches a file's name or its ending. */
function entriesFor(name: string): string[] {
  return [...menus['explorer/context'], ...menus['editor/title']]
    .filter(({ when }) => {
      const [, key, pattern] = /(resourceFilename|resourceExtname) =~ \/(.*)\/i/.exec(when) ?? [];
      return (
        key && new RegExp(pattern, 'i').test(key === 'resourceFilename' ? name : name.replace(/.*\./, '.'))
      );
    })
    .map(({ command, group }) => `${command.split('.')[1]} ${group.split('@')[0]}`);
}

it.each(['main.ts', 'package.json', 'pom.xml', 'ci.yml', 'setup.py', 'setup.cfg', 'Cargo.toml', 'view.m'])(
  'the menus of %s are left alone',
  (name) => expect(entriesFor(name)).toEqual([]),
);

it('a table and a folder get their entries at the end of the menu', () => {
  expect(entriesFor('a.csv')).toEqual(['importPositions z_antenna', 'newDesignFromFiles z_antenna']);
  expect(
    menus['explorer/context'].filter(({ when }) => when.startsWith('explorerResourceIsFolder ||')),
  ).toMatchObject([{ command: 'arrayCorrelation.newDesignFromFiles' }]);
});

it.each(['port1.ffs', 'a.FFD', 'a.ffe', 'a.s12p', 'dipole.out'])('%s can start a design', (name) => {
  expect(entriesFor(name)).toContain('newDesignFromFiles z_antenna');
});

it('Restricted Mode is declared as limited', () => {
  expect(manifest.capabilities.untrustedWorkspaces.supported).toBe('limited');
});
