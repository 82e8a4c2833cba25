/** Something that the learner can put right. Its message is all that they are shown. */
export class Mistake extends Error {}
