"""Families of formulas that courses use, beyond those of `satlens generate`."""

import random
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from itertools import combinations, product


class Cnf:
    def __init__(self) -> None:
        self.numbers: dict[Hashable, int] = {}
        self.clauses: list[list[int]] = []

    def variable(self, *name: Hashable) -> int:
        return self.numbers.setdefault(name or len(self.numbers), len(self.numbers) + 1)

    def add(self, literals: Iterable[int]) -> None:
        self.clauses.append(list(literals))

    def at_most_one(self, literals: Iterable[int]) -> None:
        for one, other in combinations(literals, 2):
            self.add([-one, -other])

    def exactly_one(self, literals: Sequence[int]) -> None:
        self.add(literals)
        self.at_most_one(literals)

    def parity(self, literals: Sequence[int], odd: bool) -> None:
        for signs in product((1, -1), repeat=len(literals)):
            if signs.count(-1) % 2 != odd:
                self.add(sign * literal for sign, literal in zip(signs, literals))

    def both(self, one: int, other: int) -> int:
        gate = self.variable()
        self.clauses += [[-gate, one], [-gate, other], [gate, -one, -other]]
        return gate

    def differ(self, one: int, other: int) -> int:
        gate = self.variable()
        self.parity([one, other, gate], odd=False)
        return gate

    def dimacs(self) -> str:
        lines = (" ".join(map(str, [*clause, 0])) + "\n" for clause in self.clauses)
        return f"p cnf {len(self.numbers)} {len(self.clauses)}\n" + "".join(lines)


def tseitin(vertices: int, seed: int) -> Cnf:
    """In a random graph of degree 4, exactly one vertex has an odd number of chosen edges."""
    cnf = Cnf()
    edges: defaultdict[int, list[int]] = defaultdict(list)
    shuffler = random.Random(seed)
    for _ in range(2):
        cycle = shuffler.sample(range(vertices), vertices)
        for place, vertex in enumerate(cycle):
            edge = cnf.variable()
            edges[vertex].append(edge)
            edges[cycle[place - 1]].append(edge)
    for vertex in range(vertices):
        cnf.parity(edges[vertex], odd=vertex == 0)
    return cnf


def chessboard(rows: int, columns: int) -> Cnf:
    """Dominoes cover a board that has lost two opposite corners."""
    cnf = Cnf()
    squares = set(product(range(rows), range(columns))) - {(0, 0), (rows - 1, columns - 1)}
    for row, column in sorted(squares):
        near = [(row - 1, column), (row, column - 1), (row, column + 1), (row + 1, column)]
        cnf.exactly_one([cnf.variable(frozenset([(row, column), other])) for other in near if other in squares])
    return cnf


def waerden(red: int, blue: int, numbers: int) -> Cnf:
    """The numbers have two colours, and neither colour has an arithmetic progression of its length."""
    cnf = Cnf()
    is_red = [cnf.variable() for _ in range(numbers)]
    for length, sign in ((red, -1), (blue, 1)):
        for first, step in product(range(numbers), range(1, numbers)):
            if len(terms := is_red[first::step][:length]) == length:
                cnf.add(sign * term for term in terms)
    return cnf


def langford(pairs: int) -> Cnf:
    """Each number k stands twice in a row, with k others between."""
    cnf = Cnf()
    covering: defaultdict[int, list[int]] = defaultdict(list)
    for number in range(1, pairs + 1):
        starts = [cnf.variable() for _ in range(2 * pairs - number - 1)]
        cnf.exactly_one(starts)
        for place, start in enumerate(starts):
            covering[place].append(start)
            covering[place + number + 1].append(start)
    for starts in covering.values():
        cnf.exactly_one(starts)
    return cnf


def multipliers(first_width: int, second_width: int) -> Cnf:
    """Two circuits compute a × b and b × a, and some bit of their results differs."""
    cnf = Cnf()
    zero = cnf.variable()
    cnf.add([-zero])

    def times(first: Sequence[int], second: Sequence[int]) -> list[int]:
        total = [zero] * (len(first) + len(second))
        for shift, factor in enumerate(first):
            carry = zero
            for place, bit in enumerate(second, shift):
                old, term = total[place], cnf.both(factor, bit)
                half = cnf.differ(old, term)
                total[place] = cnf.differ(half, carry)
                carry = -cnf.both(-cnf.both(old, term), -cnf.both(half, carry))
            total[shift + len(second)] = carry
        return total

    a, b = ([cnf.variable() for _ in range(width)] for width in (first_width, second_width))
    cnf.add([cnf.differ(one, other) for one, other in zip(times(a, b), times(b, a))])
    return cnf


def latin_square(size: int, seed: int) -> Cnf:
    """A Latin square is to be completed. It is a shuffled cyclic one, with 42 % of its cells emptied."""
    cnf = Cnf()
    shuffler = random.Random(seed)
    rows, columns = (shuffler.sample(range(size), size) for _ in range(2))
    for one, other in product(range(size), repeat=2):
        cnf.exactly_one([cnf.variable(one, other, symbol) for symbol in range(size)])
        cnf.exactly_one([cnf.variable(one, column, other) for column in range(size)])
        cnf.exactly_one([cnf.variable(row, one, other) for row in range(size)])
        if shuffler.random() >= 0.42:
            cnf.add([cnf.variable(one, other, (rows[one] + columns[other]) % size)])
    return cnf


def pebbling(height: int) -> Cnf:
    """Truth rises through a pyramid to its false top. Each node is the xor of two variables."""
    cnf = Cnf()

    def rule(premises: Sequence[tuple[int, int]], conclusion: tuple[int, int] | None) -> None:
        nodes = [(node, [(1, -1), (-1, 1)]) for node in premises]
        nodes += [(conclusion, [(1, 1), (-1, -1)])] if conclusion else []
        for choice in product(*(signs for _, signs in nodes)):
            cnf.add(signs[half] * cnf.variable(node, half) for (node, _), signs in zip(nodes, choice) for half in (0, 1))

    for level in range(height):
        for place in range(height - level):
            rule([(level - 1, place), (level - 1, place + 1)] if level else [], (level, place))
    rule([(height - 1, 0)], None)
    return cnf


def matching(people: int) -> Cnf:
    """An odd number of people is split into pairs."""
    cnf = Cnf()
    for one in range(people):
        cnf.exactly_one([cnf.variable(frozenset([one, other])) for other in range(people) if other != one])
    return cnf
