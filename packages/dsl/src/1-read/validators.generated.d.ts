import type { ErrorObject } from "ajv";

interface Validator {
  (data: unknown): boolean;
  errors?: ErrorObject[] | null;
}

export const validateRulebook: Validator;
export const validateResolution: Validator;
export const validateCase: Validator;
