import { describe, expect, it } from 'vitest';
import { imported } from './imported';

const POSITIONS = [
  [0.5, -1, 2],
  [3, 4.25, 0],
];

describe('a file without names', () => {
  it.each([
    ['Excel with a sep line', 'sep=;\r\nx;y;z\r\n0,5;-1;2\r\n3;4,25;0\r\n'],
    ['quoted decimal commas', '"x","y","z"\n"0,5","-1","2"\n"3", "4,25", "0"'],
    ['spaces and decimal commas', '0,5 -1,0 2,0\n3,0 4,25 0,0'],
    ['commas and spaces', '0.5, -1, 2\n3, 4.25, 0'],
    ['old Mac line ends', 'x,y,z\r0.5,-1,2\r3,4.25,0\r'],
    ['Unicode minus and Fortran exponents', '5.0D-01 −1 +2.\n3d0 .425E+01 0'],
    ['numpy.savetxt with a header', '# z,x,y\n2.0e+00 5.0e-01 -1.0e+00\n0.0e+00 3.0e+00 4.25e+00'],
    ['a MATLAB comment header', '% antenna y x z\n-1 0.5 2 % first\n4.25 3 0'],
    ['pandas with an index', ',x,y,z\n0,0.5,-1,2\n1,3,4.25,0'],
    ['pandas without column names', ',0,1,2\n0,0.5,-1.0,2.0\n1,3.0,4.25,0.0'],
    ['pandas without column names or an index', '0,1,2\n0.5,-1.0,2.0\n3.0,4.25,0.0'],
    ['R with row numbers', '"x" "y" "z"\n"1" 0.5 -1 2\n"2" 3 4.25 0'],
    ['MATLAB writetable', 'Var1,Var2,Var3\n0.5,-1,2\n3,4.25,0'],
    ['a # over the index', '#,z,y,x\n1,2,-1,0.5\n2,0,4.25,3'],
    ['a Markdown table', '| x | y | z |\n|---|:-:|---|\n| 0.5 | -1 | 2 |\n| 3 | 4.25 | 0 |'],
    ['tabs used for alignment', 'x\t\ty\tz\n0.5\t\t-1\t2\n3\t4.25\t\t0'],
    ['an offset sheet with metadata', 'Origin,1,2,3\n,,,\n,x,y,z\n,0.5,-1,2\n,3,4.25,0'],
    ['a title and a footnote', 'Array 3 of 12\n0.5 -1 2\n3 4.25 0\n\nSurveyed in 2021'],
    ['a repeated header', 'x,y,z\n0.5,-1,2\nx,y,z\n3,4.25,0'],
    ['a row of totals', 'id,x,y,z\n1,0.5,-1,2\n2,3,4.25,0\nTotal,3.5,3.25,2'],
    ['a line break in a header cell', '"x\n(m)","y\n(m)","z\n(m)"\n0.5,-1,2\n3,4.25,0'],
    ['north before east', 'Northing,Easting,Height\n-1,0.5,2\n4.25,3,0'],
    ['error columns', 'x_err,y_err,xPos,yPos,zPos\n9,9,0.5,-1,2\n9,9,3,4.25,0'],
    ['degrees beside lengths', 'lat,lon,x,y,z\n52,6,0.5,-1,2\n52,6,3,4.25,0'],
    [
      'prose about x and y',
      '# the x and y positions\n0.5 -1 2 7 7\n3 4.25 0 7 7',
      { layout: 'rows' as const },
    ],
    ['a Markdown fence', '```json\n[[0.5, -1, 2], [3, 4.25, 0]]\n```'],
    ['coloured terminal output', '\x1b[32m0.5\x1b[0m -1 2\n3 4.25 0'],
    ['an index and no header', '1 0.5 -1 2\n2 3 4.25 0', { layout: 'rows' as const }],
    ['labelled rows', 'z,2,0\nx,0.5,3\ny,-1,4.25'],
    ['rows that end in a semicolon', '0.5 -1 2;\n3 4.25 0;'],
    ['Python tuples', '(0.5, -1, 2),\n(3, 4.25, 0)'],
    ['a MATLAB literal', 'p = [0.5, -1, 2; 3, 4.25, 0];'],
    ['a printed NumPy array', '[[ 0.5  -1.    2.  ]\n [ 3.    4.25  0.  ]]'],
    ['JSON with comments', '// mast\n[[0.5, -1, 2], /* top */ [3, 4.25, 0],]'],
    ['JSON with a header row', '[["z", "y", "x"], [2, -1, 0.5], [0, 4.25, 3]]'],
    ['JSON objects', '[{"X": 0.5, "Y": -1, "Z": 2}, {"z": "0", "y": "4.25", "x": "3"}]'],
    ['JSON Lines', '{"x": 0.5, "y": -1, "z": 2}\n{"x": 3, "y": 4.25, "z": 0}\n'],
    ['wrapped JSON', '{"origin": [9, 9, 9], "array": {"positions": [[0.5, -1, 2], [3, 4.25, 0]]}}'],
    ['JSON columns', '{"y": [-1, 4.25], "x": [0.5, 3], "z": [2, 0]}'],
    ['pandas to_json', '{"x": {"0": 0.5, "1": 3}, "y": {"0": -1, "1": 4.25}, "z": {"0": 2, "1": 0}}'],
    [
      'pandas split JSON',
      '{"columns": ["z", "y", "x"], "index": [0, 1], "data": [[2, -1, 0.5], [0, 4.25, 3]]}',
    ],
    ['XML text', '<a><p>0.5 -1 2</p><p>3, 4.25, 0</p></a>'],
  ])('is read from %s', (_, text, options = undefined) => {
    const { positions, names } = imported(text, options);
    expect(positions).toEqual(POSITIONS);
    expect(names).toEqual([undefined, undefined]);
  });
});

describe('a file with names', () => {
  it.each([
    ['a CASA file', '# observatory=X\n# coordsys=LOC\n0.5\t-1\t2\t12. A1\n#9 9 9 12. A9\n3\t4.25\t0\t7. B2'],
    ['a CASA file on a map grid', '# UTM-X UTM-Y Z Diam (m) Pad #\n0.5 -1 2 12 A1\n3 4.25 0 12 B2'],
    ['a MeerKAT table', '#X Y Z dish_diam station mount\n0.5 -1 2 13.5 A1 ALT-AZ\n3 4.25 0 13.5 B2 ALT-AZ'],
    [
      'an MWA table',
      '# Format: Antenna_name east north height\n# 8 chars or less\nA1 000.50 -001.0 2\nB2 3 4.25 0',
    ],
    [
      'a LOFAR table',
      'STATION,FIELD,ETRS-X,ETRS-Y,ETRS-Z\nA1,LBA,0.5,-1,2\nB2,HBA,3,4.25,0',
      { coordinates: 'xyz' as const },
    ],
    ['a name and a number first', 'A1 11 0.5 -1 2\nB2 12 3 4.25 0'],
    ['a space after the name and tabs elsewhere', 'A1 0.5\t-1\t2\nB2 3.0\t4.25\t0'],
    ['a header without the name', 'x y z\nA1 0.5 -1 2\nB2 3 4.25 0'],
    ['units after spaces', 'name x [mm] y [mm] z [mm]\nA1 500 -1000 2000\nB2 3000 4250 0'],
    ['a row of units', 'name,x,y,z\n,cm,cm,cm\nA1,50,-100,200\nB2,300,425,0'],
    ['an optional remark', 'name,x,y,z,remark\nA1,0.5,-1,2,"moved, twice"\nB2,3,4.25,0'],
    ['a note in the margin', 'name;x;y;z;note\nA1;0,5;-1;2;new\nB2;3;4,25;0;old\n;;;;checked'],
    ['names above labelled rows', 'name,A1,B2\nx,0.5,3\ny,-1,4.25\nz,2,0'],
    ['a JSON map', '{"A1": [0.5, -1, 2], "B2": [3, 4.25, 0]}'],
    ['JSON columns', '{"name": ["A1", "B2"], "x": [0.5, 3], "y": [-1, 4.25], "z": [2, 0]}'],
    ['JSON pairs', '[["A1", [0.5, -1, 2]], ["B2", [3, 4.25, 0]]]'],
    [
      'nested JSON',
      '{"mics": [{"id": "A1", "position": [0.5, -1, 2], "normal": [0, 0, 1]}, {"id": "B2", "position": [3, 4.25, 0]}]}',
    ],
    [
      'XML with tabs in its values',
      '<M><pos Name="A1" x="\t0,5\t" y="-1" z="2"/><pos Name="B2" x="3" y="4,25" z="0"/></M>',
    ],
    [
      'XML elements',
      '<s:a unit="cm"><s:e id="A&#49;"><x>50</x><y>-100</y><z>200</z></s:e><s:e id="B2"><x>300</x><y>425</y><z>0</z></s:e></s:a>',
    ],
  ])('is read from %s', (_, text, options = undefined) => {
    const { positions, names } = imported(text, options);
    expect(positions).toEqual(POSITIONS);
    expect(names).toEqual(['A1', 'B2']);
  });

  it('keeps the spaces of names in aligned columns', () => {
    const { positions, names } = imported(
      'Name          x     y      z\nNorth mast 1  0.5   -1     2\nRoof          3     4.25   0',
    );
    expect(positions).toEqual(POSITIONS);
    expect(names).toEqual(['North mast 1', 'Roof']);
  });

  it.each(['', 'Source Name  X  Y\n'])('keeps brackets in names under the header %j', (header) => {
    expect(imported(`${header}A[1,1]p:1  0  1\nA[1,2]p:1  2  3`).names).toEqual(['A[1,1]p:1', 'A[1,2]p:1']);
  });

  it('keeps numeric identifiers that are not just a count', () => {
    expect(imported('id,x,y\n011,0,0\n024,1,0').names).toEqual(['011', '024']);
    expect(imported('station,x,y\n00,0,0\n01,1,0').names).toEqual(['00', '01']);
  });

  it('says when a name has a damaged character', () => {
    expect(imported(Buffer.concat([Buffer.from('0,0,Süd λ'), Buffer.of(0xe9)])).notes).toContain('damaged');
  });

  it('cuts long names and says so', () => {
    const { design, notes } = imported('0,0\n1,1', { name: 'n'.repeat(300) });
    expect(design.name).toHaveLength(200);
    expect(notes).toContain('Cut names');
  });
});

describe('a 3 × N matrix', () => {
  it('loses the header and the index that pandas adds', () => {
    const { positions } = imported(',0,1,2,3\n0,0.0,0.5,1.0,1.5\n1,0.0,0.0,0.0,0.0\n2,4.0,3.0,2.0,1.0');
    expect(positions.join(' ')).toBe('0,0,4 0.5,0,3 1,0,2 1.5,0,1');
  });
});

describe('a plane array', () => {
  it('stays in the plane that its header names', () => {
    expect(imported('y,z\n1,2\n3,4').positions).toEqual([
      [0, 1, 2],
      [0, 3, 4],
    ]);
  });

  it('does not take an elevation angle for a height', () => {
    expect(imported('x,y,azimuth,elevation\n1,2,90,10').positions).toEqual([[1, 2, 0]]);
  });
});
