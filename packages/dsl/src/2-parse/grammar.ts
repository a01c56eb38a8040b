import {
  EmbeddedActionsParser,
  type IRuleConfig,
  type IToken,
  type ParserMethod,
  type TokenType,
} from "chevrotain";
import { spanning } from "../diagnostics/place.js";
import type { Expression, Moment } from "../graph/expression.js";
import type { NodeMaker } from "./nodes.js";
import { TOKENS as T } from "./tokens.js";

type Rule = ParserMethod<[], Expression>;

/** The grammar of formulas, from the loosest form to the tightest. */
export class Grammar extends EmbeddedActionsParser {
  make!: NodeMaker;

  private readonly recovering: IRuleConfig<Expression> = {
    recoveryValueFunc: () => ({ kind: "invalid", at: this.make.span(this.LA(0)) }),
  };

  constructor() {
    super(Object.values(T), { recoveryEnabled: true, maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }

  private rule(name: string, body: () => Expression): Rule {
    return this.RULE(name, body, this.recovering);
  }

  private leftToRight(name: string, operator: TokenType, operand: () => Rule): Rule {
    return this.rule(name, () => {
      let left = this.SUBRULE(operand());
      this.MANY(() => {
        const [token, right] = [this.CONSUME(operator), this.SUBRULE2(operand())];
        left = this.ACTION(() => this.make.binary(left, token, right));
      });
      return left;
    });
  }

  private prefixed(name: string, operator: TokenType, self: () => Rule, operand: () => Rule): Rule {
    return this.rule(name, () =>
      this.OR([
        {
          ALT: () => {
            const [token, of] = [this.CONSUME(operator), this.SUBRULE(self())];
            return this.ACTION(() => this.make.prefix(token, of));
          },
        },
        { ALT: () => this.SUBRULE2(operand()) },
      ]),
    );
  }

  readonly expression: Rule = this.leftToRight("expression", T.or, () => this.conjunction);
  private readonly conjunction: Rule = this.leftToRight("conjunction", T.and, () => this.negation);
  private readonly negation: Rule = this.prefixed(
    "negation",
    T.not,
    () => this.negation,
    () => this.comparison,
  );

  private readonly comparison: Rule = this.rule("comparison", () => {
    const first = this.SUBRULE(this.sum);
    const compared = this.OPTION(() =>
      this.OR([
        {
          ALT: () => {
            const [operands, operators] = [[first], [] as IToken[]];
            this.AT_LEAST_ONE(() => {
              operators.push(this.CONSUME(T.Comparator));
              operands.push(this.SUBRULE2(this.sum));
            });
            return this.ACTION(() => this.make.compare(operands, operators));
          },
        },
        {
          ALT: () => {
            const not = this.OPTION2(() => this.CONSUME(T.not));
            this.CONSUME(T.in);
            const list = this.SUBRULE3(this.sum);
            return this.ACTION(() => this.make.member(first, list, not !== undefined));
          },
        },
      ]),
    );
    return compared ?? first;
  });

  private readonly sum: Rule = this.leftToRight("sum", T.Sign, () => this.product);
  private readonly product: Rule = this.leftToRight("product", T.Factor, () => this.signed);
  private readonly signed: Rule = this.prefixed(
    "signed",
    T.Sign,
    () => this.signed,
    () => this.power,
  );

  private readonly power: Rule = this.rule("power", () => {
    const base = this.SUBRULE(this.postfix);
    const raised = this.OPTION(() => {
      const [token, exponent] = [this.CONSUME(T.Power), this.SUBRULE(this.signed)];
      return this.ACTION(() => this.make.binary(base, token, exponent));
    });
    return raised ?? base;
  });

  private readonly postfix: Rule = this.rule("postfix", () => {
    let of = this.SUBRULE(this.primary);
    this.MANY(() => {
      of = this.OR([
        {
          ALT: () => {
            this.CONSUME(T.OpenSquare);
            const from = this.SUBRULE(this.moment);
            const to = this.OPTION(() => (this.CONSUME(T.Range), this.SUBRULE2(this.moment)));
            const by = this.OPTION2(() => (this.CONSUME(T.by), this.CONSUME(T.Name)));
            const end = this.CONSUME(T.CloseSquare);
            return this.ACTION((): Expression => ({
              kind: "shift",
              of,
              from,
              to,
              by: by && this.make.grain(by),
              at: spanning(of.at, this.make.span(end)),
            }));
          },
        },
        {
          ALT: () => {
            this.CONSUME(T.Dot);
            const name = this.CONSUME2(T.Name);
            return this.ACTION((): Expression => ({
              kind: "field",
              of,
              name: name.image,
              at: spanning(of.at, this.make.span(name)),
            }));
          },
        },
      ]);
    });
    return of;
  });

  private readonly moment: ParserMethod<[], Moment> = this.RULE(
    "moment",
    () => {
      const first = this.ACTION(() => this.LA(1));
      const written = this.OR([
        { ALT: () => void this.CONSUME(T.Month) },
        { ALT: () => this.SUBRULE(this.expression) },
      ]);
      return this.ACTION(() => this.make.moment(first, written));
    },
    { resyncEnabled: false },
  );

  private readonly primary: Rule = this.rule("primary", () =>
    this.OR([
      { ALT: () => this.SUBRULE(this.quantity) },
      { ALT: () => this.SUBRULE(this.nameOrCall) },
      { ALT: () => this.SUBRULE(this.bracketed) },
      { ALT: () => this.SUBRULE(this.list) },
      { ALT: () => this.SUBRULE(this.conditional) },
      { ALT: () => this.literal(T.Date, (token) => this.make.date(token)) },
      { ALT: () => this.literal(T.Month, (token) => this.make.strayMonth(token)) },
      { ALT: () => this.literal(T.Text, (token) => this.make.text(token)) },
      {
        ALT: () =>
          this.literal(T.true, (token) => ({
            kind: "boolean",
            value: true,
            at: this.make.span(token),
          })),
      },
      {
        ALT: () =>
          this.literal(T.false, (token) => ({
            kind: "boolean",
            value: false,
            at: this.make.span(token),
          })),
      },
    ]),
  );

  private literal(type: TokenType, make: (token: IToken) => Expression): Expression {
    const token = this.CONSUME(type);
    return this.ACTION(() => make(token));
  }

  /** A unit has no spaces: `20 m3/day` is one quantity, and `20 m3 / days` is a division. */
  private unitGoesOn(operator: TokenType, part: TokenType): boolean {
    const [last, next, after] = [this.LA(0), this.LA(1), this.LA(2)];
    return (
      next.tokenType === operator &&
      after.tokenType === part &&
      after.startOffset === last.startOffset + last.image.length + 1
    );
  }

  private readonly quantity: Rule = this.rule("quantity", () => {
    const digits = this.CONSUME(T.Number);
    const unit: IToken[] = [];
    this.OPTION(() =>
      this.OR([
        { ALT: () => unit.push(this.CONSUME(T.Percent)) },
        {
          ALT: () => {
            unit.push(this.CONSUME(T.Name));
            this.MANY({
              GATE: () =>
                this.unitGoesOn(T.Factor, T.Name) ||
                this.unitGoesOn(T.Power, T.Number) ||
                this.unitGoesOn(T.Power, T.Sign),
              DEF: () =>
                this.OR2([
                  { ALT: () => unit.push(this.CONSUME(T.Factor), this.CONSUME2(T.Name)) },
                  {
                    ALT: () => {
                      unit.push(this.CONSUME(T.Power));
                      // Left out of the unit, the power in `5 m3^-1` would turn the 5 into 0.2.
                      this.OPTION2(() => unit.push(this.CONSUME(T.Sign)));
                      unit.push(this.CONSUME2(T.Number));
                    },
                  },
                ]),
            });
          },
        },
      ]),
    );
    return this.ACTION(() => this.make.number(digits, unit));
  });

  private items(): Expression[] {
    const items: Expression[] = [];
    this.MANY_SEP({ SEP: T.Comma, DEF: () => items.push(this.SUBRULE(this.item)) });
    return items;
  }

  private readonly nameOrCall: Rule = this.rule("nameOrCall", () => {
    const name = this.CONSUME(T.Name);
    const call = this.OPTION(() => {
      this.CONSUME(T.Open);
      const [args, end] = [this.items(), this.CONSUME(T.Close)];
      return this.ACTION(() => this.make.call(name, args, end));
    });
    return this.ACTION(() => call ?? { kind: "name", name: name.image, at: this.make.span(name) });
  });

  private readonly bracketed: Rule = this.rule("bracketed", () => {
    const [start, inner, end] = [
      this.CONSUME(T.Open),
      this.SUBRULE(this.item),
      this.CONSUME(T.Close),
    ];
    return this.ACTION(() => ({ ...inner, at: this.make.span(start, end) }));
  });

  private readonly list: Rule = this.rule("list", () => {
    const start = this.CONSUME(T.OpenSquare);
    const opensBracket = this.ACTION(() => this.LA(1).tokenType === T.Open);
    const [items, end] = [this.items(), this.CONSUME(T.CloseSquare)];
    return this.ACTION(() => {
      const [at, only] = [this.make.span(start, end), items.length === 1 ? items[0] : undefined];
      // `[x for x in xs]` is the comprehension itself, and `[(x for x in xs)]` is a list of one.
      const wrapped = opensBracket && only?.kind === "each" && only.at.start < only.item.at.start;
      return only?.kind === "each" && !wrapped ? { ...only, at } : { kind: "list", items, at };
    });
  });

  private readonly item: Rule = this.rule("item", () => {
    const item = this.SUBRULE(this.expression);
    const each = this.OPTION(() => {
      this.CONSUME(T.for);
      const variable = this.CONSUME(T.Name).image;
      this.CONSUME(T.in);
      const list = this.SUBRULE2(this.expression);
      const where = this.OPTION2(() => (this.CONSUME(T.where), this.SUBRULE3(this.expression)));
      return this.ACTION((): Expression => ({
        kind: "each",
        item,
        variable,
        list,
        where,
        at: spanning(item.at, (where ?? list).at),
      }));
    });
    return each ?? item;
  });

  private readonly conditional: Rule = this.rule("conditional", () => {
    const [start, when] = [this.CONSUME(T.if), this.SUBRULE(this.expression)];
    this.CONSUME(T.then);
    const then = this.SUBRULE2(this.expression);
    this.CONSUME(T.else);
    const otherwise = this.SUBRULE3(this.expression);
    return this.ACTION(() => this.make.choice(start, when, then, otherwise));
  });
}
